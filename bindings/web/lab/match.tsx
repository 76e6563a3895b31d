import type { VNode } from 'preact';
import type { DesignSpectrum } from '../../spectrum/design-spectrum.js';
import { hasHazard } from '../../study/schema/hazard-inputs.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import { NOTATIONS } from '../document/notation.js';
import type { MatchTarget } from '../engine/lab/match.js';
import { prepared } from '../state/work.js';
import { useDraft } from '../ui/draft.js';
import { Row } from '../ui/fields.js';
import { Card, Figures, Readings, Warnings } from '../ui/results.js';
import type { InView } from './in-view.js';
import { createJob } from './job.js';
import { RunButton } from './run-button.js';
import { areValid, numberFields, numbers, picked, setTyped, ticked, typed } from './settings.js';
import { Preview } from './versions.js';

/** Undefined while one of its fields has an error. */
type Target = [spectrum: MatchTarget | undefined, fields: VNode[]];

function TableField({ error }: { error?: string }): VNode {
  const draft = useDraft(typed('table') ?? '', (text) => setTyped('table', text));
  return (
    <Row wide label="Period (s) and Sa (g), a pair on each line" error={error}>
      {(control) => <textarea rows={4} {...control} {...draft} />}
    </Row>
  );
}

function tableTarget(): Target {
  const rows = (NOTATIONS.points.read(typed('table') ?? '') ?? []) as unknown[][];
  const bad = rows.findIndex((row) => row.length !== 2 || row.some((cell) => typeof cell !== 'number'));
  const [periods, sa] = [0, 1].map((column) => rows.map((row) => row[column] as number));
  return [
    bad < 0 && rows.length > 0 ? { type: 'table', periods, sa } : undefined,
    [<TableField key="table" error={bad < 0 ? undefined : `Expected two numbers in row ${bad + 1}.`} />],
  ];
}

function eurocodeTarget(type: 'ec8-type-1' | 'ec8-type-2'): Target {
  const grounds = (['A', 'B', 'C', 'D', 'E'] as const).map((name) => [name, name] as const);
  const [ground, groundPicker] = picked('ground', 'Ground type', grounds);
  return [
    areValid('ag') ? { type, ground, ag: numbers('ag')[0] } : undefined,
    [groundPicker, ...numberFields('ag')],
  ];
}

function asceTarget(): Target {
  const names = ['sds', 'sd1', 'tl'] as const;
  const [sds, sd1, tl] = names.flatMap(numbers);
  return [
    areValid(...names) ? { type: 'asce-7-two-period', sds, sd1, tl } : undefined,
    numberFields(...names),
  ];
}

function siteTarget(study: ResolvedStudy): Target {
  const options = [...new Set(study.hazard.returnPeriods)].map((n) => [String(n), `${n} years`] as const);
  const [years, yearsPicker] = picked('targetYears', 'Return period', options);
  return [{ type: 'site', study, returnPeriod: Number(years) }, [yearsPicker]];
}

function chosenTarget(): Target {
  const { study } = prepared.value;
  // The files of a prepared study have been read, so its spectrum is a code's or a table.
  const own = study?.static?.spectrum as DesignSpectrum | undefined;
  const targets: Record<string, [label: string, read: () => Target]> = {
    ...(own && { study: ["The study's code spectrum", () => [own, []]] }),
    'ec8-type-1': ['Eurocode 8, type 1', () => eurocodeTarget('ec8-type-1')],
    'ec8-type-2': ['Eurocode 8, type 2', () => eurocodeTarget('ec8-type-2')],
    asce: ['ASCE 7, two-period', asceTarget],
    table: ['A table', tableTarget],
    ...(study && hasHazard(study) && { site: ["The site's hazard", () => siteTarget(study)] }),
  };
  const options = Object.entries(targets).map(([name, [label]]) => [name, label] as const);
  const [kind, kindPicker] = picked('target', 'Target spectrum', options);
  const [spectrum, fields] = targets[kind][1]();
  return [spectrum, [kindPicker, ...fields]];
}

const useMatch = createJob('matchView');

export function MatchTool(inView: InView): VNode {
  const { record, recording } = inView;
  const [spectrum, targetFields] = chosenTarget();
  const [keepPulse, pulseTick] = ticked('keepPulse', 'Go only as far as keeps the pulse');
  const [part, partPicker] = picked('part', 'What is matched', [
    ['record', 'This component'],
    ['pair', "The pair's RotD100"],
  ]);
  const seed = recording.length === 2 && part === 'pair' ? { pair: recording } : { record };
  const periods = [numbers('shortest')[0], numbers('longest')[0]] as const;
  const job = useMatch(
    spectrum && areValid('shortest', 'longest') ? { ...seed, spectrum, periods, keepPulse } : undefined,
  );
  const view = job.value;
  return (
    <Card title="Match to a spectrum" answer={job}>
      <div class="settings">
        {targetFields}
        {numberFields('shortest', 'longest')}
        {recording.length === 2 && partPicker}
        {pulseTick}
      </div>
      <RunButton
        job={job}
        label="Match the record"
        hint="The record is scaled, and then wavelets are added until its 5 %-damped spectrum fits."
      />
      {view && (
        <>
          <Preview records={view.records} from={inView} prefix="matched" />
          <Warnings warnings={view.warnings} />
          <Readings readings={view.readings} />
          <Figures figures={view.figures} layout="two" />
        </>
      )}
    </Card>
  );
}
