// What is in view. None of it is part of the study.
import { computed, signal } from '@preact/signals';
import * as z from 'zod';
import { lastValid, writtenList } from './work.js';

export const TABS = {
  study: 'Study',
  site: 'Site',
  structure: 'Structure',
  records: 'Records',
  checks: 'Checks',
  suite: 'Suite',
  report: 'Report',
};
export type Tab = keyof typeof TABS;
export const TAB_NAMES = Object.keys(TABS) as Tab[];

export const RULES = ['bilinear', 'peak-oriented', 'pinching', 'flag'] as const;

/** Whatever an earlier release stored becomes valid choices. */
export const choicesSchema = z.object({
  tab: z.enum(TAB_NAMES).catch('site'),
  record: z.int().min(0).catch(0),
  fault: z.int().min(0).catch(0),
  structure: z.int().min(0).catch(0),
  returnPeriod: z.number().catch(0),
  period: z.number().positive().catch(1),
  yieldSa: z.number().positive().catch(0.2),
  rule: z.enum(RULES).catch('bilinear'),
  /** The other settings of the record tools, as they were typed. */
  tools: z.record(z.string(), z.string()).catch({}),
});

export type Choices = z.output<typeof choicesSchema>;

export const choices = signal(choicesSchema.parse({}));

export function choose(changed: Partial<Choices>): void {
  choices.value = { ...choices.peek(), ...changed };
}

const within = (index: number, list: string): number =>
  Math.max(0, Math.min(index, writtenList([list]).length - 1));

export const tab = computed(() => choices.value.tab);
export const recordIndex = computed(() => choices.value.record);
export const faultIndex = computed(() => within(choices.value.fault, 'faults'));
export const structureIndex = computed(() => within(choices.value.structure, 'structures'));

export const returnPeriod = computed(() => {
  const known = lastValid.value?.hazard.returnPeriods ?? [];
  return known.find((years) => years === choices.value.returnPeriod) ?? known[0];
});
