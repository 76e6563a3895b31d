// What a study's checks need of the rest of it, settled before any work starts.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { percent } from '../../common/format.js';
import { procedureKeys } from '../../demand/static/settings.js';
import { hasHazard } from '../schema/hazard-inputs.js';
import type { ResolvedStructure, ResolvedStudy } from '../schema/study.js';
import type { ResolvedCheck } from './schema.js';

export const allChecks = ({ structures }: ResolvedStudy): ResolvedCheck[] =>
  structures.flatMap(({ checks }) => checks ?? []);

/** The study as the static procedures of one check see it. */
export function withCheckSpectrum(
  study: ResolvedStudy,
  { spectrum, procedures }: ResolvedCheck,
): ResolvedStudy {
  if (!spectrum) return study;
  const settings = study.static ?? z.object(procedureKeys).parse({});
  return { ...study, static: { ...settings, spectrum, ...(procedures && { procedures }) } };
}

function checkFault(
  study: ResolvedStudy,
  { frame }: ResolvedStructure,
  check: ResolvedCheck,
): string | undefined {
  const { limit, returnPeriod, spectrum = study.static?.spectrum } = check;
  if (frame && limit >= frame.collapseDrift)
    return `expected a storey drift below the frame's collapseDrift of ${percent(frame.collapseDrift)}, found ${limit}. Write 2 % as 0.02 or "2 %"`;
  if (spectrum) return undefined;
  if (returnPeriod === undefined) return 'expected a returnPeriod, a spectrum or both, found neither';
  return hasHazard(study)
    ? undefined
    : 'expected a spectrum, since the study has no faults or official curves to give the demand of a return period';
}

/** The study with its checks' return periods among those of its hazard. Throws for a check that can have no demand. */
export function planChecks(study: ResolvedStudy): ResolvedStudy {
  for (const [i, structure] of study.structures.entries())
    for (const [j, check] of (structure.checks ?? []).entries()) {
      const fault = checkFault(study, structure, check);
      if (fault) throw new NearfaultError('invalid-study', `structures[${i}].checks[${j}]: ${fault}`);
    }
  const listed = study.hazard.returnPeriods;
  const asked = new Set(allChecks(study).flatMap(({ returnPeriod }) => returnPeriod ?? []));
  const more = [...asked].filter((years) => !listed.includes(years));
  return { ...study, hazard: { ...study.hazard, returnPeriods: [...listed, ...more] } };
}
