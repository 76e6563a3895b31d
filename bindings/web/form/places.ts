// Which tab edits each section of a study.
import type { Path } from '../../common/validate.js';
import type { Choices } from '../state/choices.js';

/** Any other section is edited on the Study tab. */
export const SECTION_TABS: Partial<Record<string, Choices['tab']>> = {
  site: 'site',
  faults: 'site',
  background: 'site',
  sourceFiles: 'site',
  hazard: 'site',
  records: 'records',
  demand: 'checks',
  static: 'checks',
  mce: 'suite',
  suite: 'suite',
  collapse: 'structure',
  structures: 'structure',
};

/** What must be in view for the control of a place to show. */
export function choicesToShow([section, index, key]: Path): Partial<Choices> {
  return {
    tab: section === 'structures' && key === 'checks' ? 'checks' : (SECTION_TABS[String(section)] ?? 'study'),
    ...(typeof index === 'number' && section === 'structures' && { structure: index }),
    ...(typeof index === 'number' && section === 'faults' && { fault: index }),
  };
}
