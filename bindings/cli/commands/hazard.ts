import { within } from '../../common/errors.js';
import { siteHazard, type SiteHazardOptions } from '../../hazard/site-hazard.js';
import type { Table } from '../../report/table.js';
import { disaggregationTable, hazardCurveTable, uniformHazardTable } from '../../report/tables.js';
import { settingOf } from '../../study/hazard.js';
import { readStudyFile } from '../files/study.js';
import { print, type OutputFlags } from '../output.js';

type Flags = OutputFlags &
  Pick<SiteHazardOptions, 'periods' | 'returnPeriods' | 'levels' | 'disaggregate'> & { curves?: boolean };

export async function run(file: string, flags: Flags): Promise<void> {
  const study = readStudyFile(file);
  const {
    periods = study.hazard.periods,
    returnPeriods = study.hazard.returnPeriods,
    levels = study.hazard.levels,
    disaggregate,
  } = flags;
  const { warnings, ...hazard } = siteHazard({
    ...within(file, () => settingOf(study)),
    periods,
    returnPeriods,
    levels,
    disaggregate,
  });
  const table = (): Table => {
    if (flags.curves) return hazardCurveTable(hazard.curves);
    return hazard.disaggregation
      ? disaggregationTable(hazard.disaggregation)
      : uniformHazardTable(hazard.uniformHazard);
  };
  await print(flags, { json: { hazard }, table, warnings });
}
