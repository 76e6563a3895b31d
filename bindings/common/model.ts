import { rounded } from './format.js';
import { warning, type Warning } from './warnings.js';

/**
 * How far a model's transcription is trusted: `checked` reproduces third-party numbers, `seen` was read in a
 * source, and `unconfirmed` could not be compared with one.
 */
export type Evidence = 'checked' | 'seen' | 'unconfirmed';

/** The values of one input for which a model was fitted. */
export interface ValidityRange {
  label: string;
  min: number;
  max: number;
  unit?: string;
}

/** What every published model says about itself. */
export interface ModelInfo {
  id: string;
  /** The authors and year. */
  name: string;
  /** What it predicts. */
  purpose: string;
  citation: string;
  evidence: Evidence;
  /** What the evidence is, or what is missing. */
  evidenceNote: string;
  ranges: Readonly<Record<string, ValidityRange>>;
}

/** The model's description alone, as plain data. */
export function modelInfo({
  id,
  name,
  purpose,
  citation,
  evidence,
  evidenceNote,
  ranges,
}: ModelInfo): ModelInfo {
  return { id, name, purpose, citation, evidence, evidenceNote, ranges };
}

export function evidenceWarnings(...models: readonly ModelInfo[]): Warning[] {
  return models
    .filter(({ evidence }) => evidence === 'unconfirmed')
    .map((model) =>
      warning('unconfirmed-model', `${model.name} (${model.purpose}) is unconfirmed. ${model.evidenceNote}`),
    );
}

/** Warns of inputs from `least` to `most` that leave one of a model's ranges. */
export function rangeWarnings(model: ModelInfo, key: string, least: number, most = least): Warning[] {
  const range = model.ranges[key];
  if (!range) return [];
  const size = (value: number): string => `${rounded(value, 4)}${range.unit ? ` ${range.unit}` : ''}`;
  const beyond = (value: number, side: string, limit: number): Warning =>
    warning(
      'outside-model-range',
      `${range.label} ${size(value)} is ${side} the limit of ${size(limit)} of ${model.name}, which is extrapolated there.`,
    );
  return [
    ...(least < range.min ? [beyond(least, 'below', range.min)] : []),
    ...(most > range.max ? [beyond(most, 'above', range.max)] : []),
  ];
}
