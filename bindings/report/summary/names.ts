// Long names would fill a page's tables and repeat in every warning, so pages use short forms, and the inputs give them whole.
import type { Assessment } from '../../study/assessment.js';

const LONGEST_NAME = 44;

/** It loses its middle, since names of one study differ most often at their ends. */
export function abridged(text: string, most = LONGEST_NAME): string {
  const letters = [...text];
  if (letters.length <= most) return text;
  const end = Math.floor(most / 3);
  return `${letters.slice(0, most - end - 1).join('')}…${letters.slice(-end).join('')}`;
}

function shortForms(names: readonly string[]): Map<string, string> {
  const long = [...new Set(names)].filter((name) => abridged(name) !== name);
  const forms = long.map((name) => abridged(name));
  const isShared = (form: string): boolean => forms.indexOf(form) !== forms.lastIndexOf(form);
  return new Map(long.map((name, i) => [name, isShared(forms[i]) ? `${forms[i]} [${i + 1}]` : forms[i]]));
}

/** The findings under short names that stay distinct. The study is left as it is. */
export function withShortNames(assessment: Assessment): Assessment {
  const { study, structures, warnings } = assessment;
  const named = [
    ...structures,
    ...structures.flatMap(({ checks = [], collapse }) => [...checks, ...(collapse?.limitStates ?? [])]),
    ...(study.faults ?? []),
  ];
  const forms = shortForms(named.map(({ name }) => name));
  if (forms.size === 0) return assessment;
  const renamed = <Item extends { name: string }>(item: Item): Item => ({
    ...item,
    name: forms.get(item.name) ?? item.name,
  });
  // A name may hold another.
  const longestFirst = [...forms].sort(([a], [b]) => b.length - a.length);
  return {
    ...assessment,
    structures: structures.map((structure) => {
      const { checks, collapse } = structure;
      return {
        ...renamed(structure),
        checks: checks?.map(renamed),
        collapse: collapse && { ...collapse, limitStates: collapse.limitStates.map(renamed) },
      };
    }),
    warnings: warnings.map((item) => ({
      ...item,
      message: longestFirst.reduce((text, [name, form]) => text.split(name).join(form), item.message),
    })),
  };
}
