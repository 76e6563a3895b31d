// Every input of an assessment, in print.
import { capitalised } from '../../common/format.js';
import type { Assessment } from '../../study/assessment.js';
import { measureName } from '../../hazard/ground-motion.js';
import { markup, type Content } from '../html.js';
import { jsonText } from '../json.js';
import type { Chapter } from '../sections/chapters.js';
import { facts, paragraph, type Fact } from '../sections/layout.js';
import { describe, keyWords } from './listing.js';
import { recordsContent } from './records.js';
import { sourcesContent } from './sources.js';
import { structureContent } from './structures.js';
import { DRIFT, shown, type Unit } from './units.js';

type Study = Assessment['study'];

/** That of the study's own collapse settings. Where they serve frames and other structures alike, it has none. */
function sharedDemandUnit({ structures }: Study): Unit | undefined {
  const served = structures.filter(({ collapse }) => !collapse);
  if (served.every(({ frame }) => !frame)) return shown('displacement');
  return served.every(({ frame }) => frame) ? DRIFT : undefined;
}

function settingsContent(study: Study): Content {
  const { version, structures, faults, background, sourceWarnings, ...settings } = study;
  const { officialCurves, ...hazard } = study.hazard;
  const demand = sharedDemandUnit(study);
  return facts(
    Object.entries({ ...settings, hazard }).map(([key, value]): Fact => [
      capitalised(keyWords(key)),
      describe(value, { within: [key], demand }),
    ]),
  );
}

function officialContent({ hazard: { officialCurves = [] } }: Study): Content {
  return (
    officialCurves.length > 0 && [
      paragraph('Levels are in g, or in m/s for PGV and Arias intensity.'),
      facts(officialCurves.map(({ measure, ...curve }): Fact => [measureName(measure), describe(curve)])),
    ]
  );
}

function repeatContent({ nearfault, study, inputs }: Assessment): Content {
  return markup`<p>nearfault ${nearfault} gives these same numbers anywhere from the study${inputs.records.length > 0 && ' and the same records'}. It is the <code>study</code> of result.json, with every default filled in<span class="screen">, and is also below</span>. Save it as a .json file and run <code>nearfault assess</code> on it. A repeat has the same study if it prints the same hash above its signatures.</p>
<div class="screen"><pre>${jsonText(study)}</pre></div>`;
}

export function inputsAppendix(assessment: Assessment): Chapter {
  const { study, structures } = assessment;
  const { site, faults, background } = study;
  return {
    id: 'inputs',
    title: 'Inputs',
    isAppendix: true,
    content: paragraph(
      "These are the study's keys with every default filled in. A ratio is a fraction unless it is marked %.",
    ),
    parts: [
      { title: 'Settings', content: settingsContent(study) },
      { title: 'Sources', content: site && sourcesContent({ site, faults, background }) },
      { title: 'Official hazard curves', content: officialContent(study) },
      ...study.structures.map((given, i) => ({
        title: structures[i].name,
        content: structureContent(given, given.name !== structures[i].name),
      })),
      { title: 'Records', content: recordsContent(assessment) },
      { title: 'Repeating this assessment', content: repeatContent(assessment) },
    ],
  };
}
