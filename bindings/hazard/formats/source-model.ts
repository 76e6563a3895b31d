import * as xml from 'fast-xml-parser';
import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import type { Fault } from '../sources/fault.js';
import { fileSchema, decodeFile, type FileContent } from './file.js';
import { faultsOfNrml } from './nrml.js';

/**
 * The simple faults of an OpenQuake NRML source model, in longitude and latitude. Every other source is named in a
 * warning; pass the warnings on as `sourceWarnings`, so that they reach the results. Depths are in km.
 *
 * @example
 * ```js
 * import { readSourceModel } from 'nearfault';
 *
 * const data = `<nrml xmlns:gml="http://www.opengis.net/gml"><sourceModel><simpleFaultSource id="1" name="Ridge">
 * <simpleFaultGeometry><gml:LineString><gml:posList>13.3 42.5 13.6 42.2</gml:posList></gml:LineString>
 * <dip>50</dip><upperSeismoDepth>1</upperSeismoDepth><lowerSeismoDepth>14</lowerSeismoDepth></simpleFaultGeometry>
 * <magScaleRel>WC1994</magScaleRel><ruptAspectRatio>1.5</ruptAspectRatio><rake>-90</rake>
 * <truncGutenbergRichterMFD aValue="4" bValue="1" minMag="6" maxMag="7"/></simpleFaultSource></sourceModel></nrml>`;
 * const { faults, warnings } = readSourceModel({ data });
 * console.log(faults, warnings);
 * ```
 */
export function readSourceModel(options: FileContent): { faults: Fault[]; warnings: Warning[] } {
  const file = validate(fileSchema, options);
  return faultsOfNrml(xml, decodeFile(file), file.name);
}
