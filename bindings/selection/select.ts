import type { ResolvedConventions } from '../common/conventions.js';
import { NearfaultError } from '../common/errors.js';
import { counted, percent } from '../common/format.js';
import type { Plan } from '../common/jobs/plan.js';
import { assumption, warning, type Warning } from '../common/warnings.js';
import { conditionalSpectrumAt } from '../hazard/results/conditional-spectrum.js';
import { hazardAt } from '../hazard/integrals/period-hazard.js';
import type { SiteModel } from '../hazard/integrals/site-model.js';
import { requireReachable, spectrumPeriods } from '../hazard/results/uniform-hazard.js';
import { exp, log } from '../kernel/math.js';
import { seededRandom } from '../numerics/random.js';
import { logSpaced, sum } from '../numerics/statistics.js';
import type { Motion } from '../pulse/suite.js';
import { identify } from '../record/identity.js';
import { binWarnings, distanceWarnings, spectrumWarnings } from './fit-warnings.js';
import { columnMoments, matchSpectrum } from './jayaram-2011.js';
import { measureCandidates, type Candidate, type Library } from './library.js';
import { matchPulses } from './pulse-bins.js';
import type { RecordSelection, ResolvedSelectionSettings, SelectedRecord } from './selection.js';

export interface SelectionRequest extends ResolvedSelectionSettings {
  period: number;
  returnPeriod: number;
  conventions: ResolvedConventions;
}

function matchedPeriods(model: SiteModel, { period, periods }: SelectionRequest): number[] {
  const band = logSpaced(period / 5, 3 * period, 16).filter((own) => Math.abs(log(own / period)) > 0.05);
  const covered = new Set(spectrumPeriods(model, band));
  return [...new Set([...(periods ?? band.filter((own) => covered.has(own))), period])].sort((a, b) => a - b);
}

function tooFew(
  kind: string,
  wanted: number,
  usable: number,
  all: number,
  maxScale: number,
  notes: string,
): NearfaultError {
  const scaling = usable < all ? ` within a scale factor of ${maxScale} (${all} without that limit)` : '';
  return new NearfaultError(
    'out-of-range',
    `The library is too small: the selection needs ${counted(wanted, 'record')} ${kind}, and it has ${usable}${scaling}.${notes}`,
  );
}

/** The candidates without those of an earthquake that has more than its share among the chosen, whose first few stay. */
function withoutCrowding(
  candidates: readonly Candidate[],
  chosen: readonly Candidate[],
  most = Infinity,
): readonly Candidate[] {
  const fellows = (earthquake?: string): Candidate[] =>
    chosen.filter((other) => earthquake && other.earthquake === earthquake);
  return candidates.filter((candidate) => {
    const own = fellows(candidate.earthquake);
    return own.length <= most || own.slice(0, most).includes(candidate);
  });
}

function describeMetadata({ entry, metadata }: Candidate): SelectedRecord['metadata'] {
  if (!metadata) return null;
  const {
    rsn = 0,
    event = '',
    station = '',
    mechanism = '',
    magnitude = null,
    rjb = null,
    rrup = null,
    vs30 = null,
    lowestFrequency = null,
  } = metadata;
  return {
    rsn,
    event,
    station,
    magnitude,
    mechanism,
    rjb,
    rrup,
    vs30,
    pulsePeriod: entry?.pulsePeriod ?? null,
    lowestFrequency,
  };
}

/** The selection, with the motion of each selected record that has one. */
export function* selectFrom(
  model: SiteModel,
  library: Library,
  request: SelectionRequest,
): Plan<{ selection: RecordSelection; motions: (Motion | undefined)[]; warnings: Warning[] }> {
  const { period, returnPeriod, count, maxScale, limits } = request;
  requireReachable(model, returnPeriod);
  const hazard = hazardAt(model, period);
  const level = hazard.level('nearSource', returnPeriod);
  const { pulseProbability, pulsePeriods, mean } = hazard.disaggregate(level, 'occurrence');
  const periods = matchedPeriods(model, request);
  const target = conditionalSpectrumAt(model, period, level, mean.noPulse ?? mean.all, periods);
  const pulseCount = pulsePeriods ? (request.pulseCount ?? Math.round(count * pulseProbability)) : 0;
  const strengthRatio = pulseCount > 0 ? request.strengthRatio : undefined;
  const scaling = { periods, period, level, maxScale, strengthRatio };
  const { candidates: screened, warnings } = yield* measureCandidates(library, scaling, limits);
  let candidates: readonly Candidate[] = screened;
  const scaleToLevel = ({ psa }: Candidate): number => level / psa[periods.indexOf(period)];
  const eligible = (hasPulse: boolean, wanted: number, least: number): Candidate[] => {
    const all = candidates.filter(({ pulsePeriod }) => (pulsePeriod !== null) === hasPulse);
    const usable = all.filter((candidate) => scaleToLevel(candidate) <= maxScale);
    if (usable.length < least)
      throw tooFew(
        hasPulse ? 'with a pulse' : 'without a pulse',
        wanted,
        usable.length,
        all.length,
        maxScale,
        warnings.map(({ message }) => ` ${message}`).join('') +
          (candidates.length < screened.length
            ? ` At most ${limits?.perEarthquake} may come from one earthquake.`
            : ''),
      );
    return usable;
  };

  const choose = (): {
    binned: ReturnType<typeof matchPulses<Candidate>>;
    pool: Candidate[];
    spectra: number[][];
    picks: number[];
  } => {
    const binned = pulsePeriods
      ? matchPulses(
          { ...request, pulses: pulsePeriods },
          eligible(true, pulseCount, Math.min(pulseCount, 1)),
          pulseCount,
        )
      : [];
    const pool = eligible(false, count - pulseCount, count - pulseCount);
    const spectra = pool.map((candidate) =>
      candidate.psa.map((value) => log(value * scaleToLevel(candidate))),
    );
    const picks =
      count > pulseCount
        ? matchSpectrum(target, spectra, count - pulseCount, seededRandom(request.seed))
        : [];
    const chosen = [...binned.flatMap((bin) => bin.chosen), ...picks.map((i) => pool[i])];
    const before = candidates.length;
    candidates = withoutCrowding(candidates, chosen, limits?.perEarthquake);
    return candidates.length < before ? choose() : { binned, pool, spectra, picks };
  };
  const { binned, pool, spectra, picks } = choose();
  const moments = picks.length > 0 ? columnMoments(picks.map((i) => spectra[i])) : undefined;
  const match = moments
    ? { median: moments.map(({ centre }) => exp(centre)), sigma: moments.map(({ spread }) => spread) }
    : null;

  const filled = binned.filter(({ chosen }) => chosen.length > 0);
  const weighted = [
    ...filled.flatMap(({ chosen }) =>
      chosen.map((candidate) => ({ candidate, weight: pulseProbability / filled.length / chosen.length })),
    ),
    ...picks.map((i) => ({ candidate: pool[i], weight: (1 - pulseProbability) / picks.length })),
  ];
  const total = sum(weighted.map(({ weight }) => weight));
  if (total < 0.95)
    warnings.push(
      warning(
        'few-records',
        `The set has no record ${picks.length > 0 ? 'with' : 'without'} a pulse, though those are ${percent(1 - total)} of the hazard.`,
      ),
    );
  const selected = weighted.map(({ candidate, weight }): SelectedRecord => {
    const { name, pulsePeriod, psa, motion } = candidate;
    const scale = scaleToLevel(candidate);
    const described = {
      azimuth: (motion && identify(motion.record).azimuth) ?? null,
      available: motion !== undefined,
      metadata: describeMetadata(candidate),
    };
    return {
      name,
      scale,
      weight: weight / total,
      pulsePeriod,
      ...described,
      psa: psa.map((value) => value * scale),
    };
  });
  const missing = selected.filter(({ available }) => !available);
  if (missing.length > 0) {
    const pulses = missing.some(({ pulsePeriod }) => pulsePeriod !== null)
      ? ' Those with a pulse were chosen by period alone, and scaled by their geometric mean; select again with their files.'
      : '';
    warnings.push(
      assumption(
        'catalogue-only',
        `${missing.length} of the selected records are known only from the catalogue, so their samples are not written.${pulses}`,
      ),
    );
  }
  const bins = binned.map(({ bin }) => bin);
  return {
    selection: { period, level, pulseProbability, target, match, bins, selected },
    motions: weighted.map(({ candidate }) => candidate.motion),
    warnings: [
      ...warnings,
      ...bins.flatMap(binWarnings),
      ...(match ? spectrumWarnings(target, match) : []),
      ...(limits?.distance ? [] : distanceWarnings(selected, mean.all.rrup)),
    ],
  };
}
