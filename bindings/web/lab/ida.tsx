import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { spectralDisplacement } from '../../common/units.js';
import { FORMAT_VERSION } from '../../common/version.js';
import { usableRecords } from '../../pulse/suite.js';
import { canCollapse, oscillatorSchema } from '../../structure/oscillator/schema.js';
import { createLane } from '../state/lane.js';
import { library } from '../state/library.js';
import { lastValid } from '../state/work.js';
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
  /** Undefined while it cannot be run. */
  candidate?: Candidate;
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
  const words = `Collapse is the loss of all strength${limit ? `, or a ductility of ${limit}` : ''}.`;
  return { candidate: { structure }, fields, words };
}

function structureSubject(candidate: Candidate): Subject {
  const asGiven = { candidate, fields: [], words: "Collapse is as the structure's own settings define it." };
  if (!candidate.structure.frame) return asGiven;
  const [fields, limit] = [numberFields('driftLimit'), numbers('driftLimit').at(0)];
  if (!areValid('driftLimit')) return { fields, words: '' };
  if (!limit) return { ...asGiven, fields };
  const structure = { ...candidate.structure, collapse: { rule: 'demand', limit: limit / 100 } };
  return {
    candidate: { structure },
    fields,
    words: `Collapse is a storey drift of ${limit} %, or an earlier loss of stability.`,
  };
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
  const given = known.get(key);
  const { candidate, fields, words, isEndless } = given ? structureSubject(given) : oscillatorSubject();
  const job = useIda(
    candidate && {
      study: { version: FORMAT_VERSION, structures: [candidate.structure], collapse: candidate.collapse },
      records: reach === 'all' ? inUse : [record],
    },
  );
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
      <RunButton job={job} label="Run the IDA" hint={isEndless ? '' : words} />
      {isEndless && <Alert kind="caution">{words}</Alert>}
      <Readings readings={job.value?.readings} />
      <Warnings warnings={job.value?.warnings} />
      {job.value && <Drawn kind="prose" html={job.value.body} />}
    </Card>
  );
}
