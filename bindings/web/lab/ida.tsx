import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { percent, rounded } from '../../common/format.js';
import { show, showingUnits } from '../../common/shown-units.js';
import { spectralDisplacement } from '../../common/units.js';
import { validate } from '../../common/validate.js';
import { FORMAT_VERSION } from '../../common/version.js';
import { usableRecords } from '../../pulse/suite.js';
import { isVertical } from '../../record/identity.js';
import { canCollapse, oscillatorSchema } from '../../structure/oscillator/schema.js';
import type { ResolvedCollapseSettings } from '../../study/schema/collapse-settings.js';
import { studySchema, type ResolvedStructure } from '../../study/schema/study.js';
import { createLane, units } from '../state/lane.js';
import { library } from '../state/library.js';
import { lastValid, prepared } from '../state/work.js';
import { Alert, Card, Drawn, Readings, Warnings } from '../ui/results.js';
import { chosenOscillator, OscillatorFields } from './behaviour.js';
import type { InView } from './in-view.js';
import { createJob } from './job.js';
import { RunButton } from './run-button.js';
import { areValid, numberFields, numbers, picked } from './settings.js';
import { candidates, type Candidate } from './structures.js';

/** A lane of its own, as it may run for minutes while the other tools are used. */
const useIda = createJob('idaView', { lane: createLane() });

interface Subject {
  /** As a study would hold it. Undefined while it cannot be run. */
  structure?: object;
  fields: VNode[];
  /** What counts as collapse, or why nothing does. */
  words: string;
  isEndless?: boolean;
}

function oscillatorSubject(): Subject {
  const [oscillator, fields, limit] = [
    chosenOscillator(),
    numberFields('ductilityLimit'),
    numbers('ductilityLimit').at(0),
  ];
  if (!oscillator || !areValid('ductilityLimit')) return { fields, words: '' };
  const resolved = oscillatorSchema.safeParse(oscillator).data;
  if (resolved && !limit && !canCollapse(resolved)) {
    const words =
      'This oscillator never loses its strength, so it cannot collapse. Give it a ductility at cap, a P-Delta θ above its hardening, or a limit on ductility.';
    return { fields, words, isEndless: true };
  }
  const atYield = spectralDisplacement(oscillator.yieldSa, oscillator.period);
  const structure = {
    name: 'Oscillator',
    oscillator,
    collapse: limit ? { rule: 'demand', limit: limit * atYield } : {},
  };
  const words = `Collapse is the loss of stability${limit ? `, or a ductility of ${limit}` : ''}.`;
  return { structure, fields, words };
}

type Shaken = ResolvedStructure & { collapse: ResolvedCollapseSettings };

/** With the settings of collapse that apply to it, but no other limit states. */
function resolveCandidate({ structure, collapse }: Candidate): Shaken {
  const study = validate(studySchema, { version: FORMAT_VERSION, structures: [structure], collapse });
  const [own] = study.structures;
  return { ...own, collapse: { ...(own.collapse ?? study.collapse), limitStates: [] } };
}

function ruleWords({ frame, collapse: { rule, limit = 0, slope } }: Shaken): string {
  const drift = Math.min(frame?.collapseDrift ?? Infinity, rule === 'demand' ? limit : Infinity);
  const ends = [
    'the loss of stability',
    frame && `a storey drift of ${rounded(100 * drift)} %`,
    !frame &&
      rule === 'demand' &&
      showingUnits(units.value, () => `a displacement of ${show('displacement', limit)}`),
    rule === 'slope' && `a curve that flattens to ${percent(slope)} of its first slope`,
  ];
  return `Collapse is ${ends.filter(Boolean).join(', or ')}.`;
}

function structureSubject(given: Shaken): Subject {
  if (!given.frame) return { structure: given, fields: [], words: ruleWords(given) };
  const [fields, limit] = [numberFields('driftLimit'), numbers('driftLimit').at(0)];
  if (!areValid('driftLimit')) return { fields, words: '' };
  const structure: Shaken = limit
    ? { ...given, collapse: { ...given.collapse, rule: 'demand', limit: limit / 100 } }
    : given;
  return { structure, fields, words: ruleWords(structure) };
}

export function IdaTool({ record }: InView): VNode {
  const known = candidates();
  const [key, structurePicker] = picked('subject', 'Structure to shake', [
    ['oscillator', 'The oscillator below'],
    ...[...known].map(([value, { structure }]) => [value, structure.name] as const),
  ]);
  const exclude = lastValid.value?.records.exclude;
  const inUse = useMemo(
    () => usableRecords(library.value.records, { exclude }).records,
    [library.value, JSON.stringify(exclude)],
  );
  const [reach, reachPicker] = picked('reach', 'Records to run', [
    ['one', 'The record in view'],
    ...(inUse.length > 1 ? ([['all', `All ${inUse.length} in the analysis`]] as const) : []),
  ]);
  const candidate = known.get(key);
  const given = useMemo(() => candidate && resolveCandidate(candidate), [key, prepared.value]);
  const { structure, fields, words, isEndless } = given ? structureSubject(given) : oscillatorSubject();
  const records = reach === 'all' ? inUse : [record];
  const obstacle = isEndless ? words : isVertical(records[0]) && 'An IDA needs a horizontal component.';
  const job = useIda(structure && !obstacle ? { structure, records } : undefined);
  return (
    <Card
      title="Incremental dynamic analysis"
      answer={job}
      aside={<p class="hint">The record is scaled up until the structure collapses. No site is needed.</p>}
    >
      <div class="settings">
        {structurePicker}
        {reachPicker}
        {fields}
      </div>
      {!given && <OscillatorFields />}
      <RunButton job={job} label="Run the IDA" hint={obstacle ? '' : words} />
      {obstacle && <Alert kind="caution">{obstacle}</Alert>}
      <Readings readings={job.value?.readings} />
      <Warnings warnings={job.value?.warnings} />
      {job.value && <Drawn kind="prose" html={job.value.body} />}
    </Card>
  );
}
