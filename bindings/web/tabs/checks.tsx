import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Control, Keys } from '../form/controls.js';
import { useQuery } from '../state/query.js';
import { prepared, written, writtenList } from '../state/work.js';
import { Group } from '../ui/fields.js';
import { Editable, Panes } from '../ui/layout.js';
import { Card, Empty, Figures, Warnings } from '../ui/results.js';
import { RunBar } from '../ui/run-bar.js';
import { Verdicts } from '../ui/verdicts.js';
import { OptionalGroup } from '../editors/optional-group.js';

function CodeSpectra(): VNode | null {
  const { static: code, structures = [] } = prepared.value.study ?? {};
  const spectra = [
    { name: 'The study’s', spectrum: code?.spectrum },
    ...structures.flatMap(({ checks = [] }) => checks),
  ].flatMap(({ name, spectrum }) => (spectrum ? { name, spectrum } : []));
  const options = useMemo(() => (spectra.length > 0 ? { spectra } : undefined), [JSON.stringify(spectra)]);
  const answer = useQuery('codeSpectraView', options);
  if (!options) return null;
  return (
    <Card title="Code spectra" answer={answer}>
      <Figures figures={answer.value?.figures} layout="two" />
      <Warnings warnings={answer.value?.warnings} />
    </Card>
  );
}

export function ChecksTab(): VNode {
  const structures = writtenList(['structures']);
  const inputs = (
    <Editable>
      <OptionalGroup title="Code spectrum" path={['static']} add="Add a code spectrum" />
      <Group title="Models of demand" path={['demand']}>
        <Keys path={['demand']} />
      </Group>
    </Editable>
  );
  return (
    <Panes inputs={inputs}>
      <RunBar />
      <Verdicts />
      {structures.length === 0 && <Empty>A check belongs to a structure, and the study has none yet.</Empty>}
      {structures.map((_, i) => (
        <Card key={i} title={`Checks of ${String(written(['structures', i, 'name']))}`}>
          <Editable>
            <div class="fields checks">
              <Control path={['structures', i, 'checks']} />
            </div>
          </Editable>
        </Card>
      ))}
      {structures.length > 0 && (
        <p class="hint">
          A check’s demand is the largest from the site’s hazard at its return period, and from its own
          spectrum or else the study’s. Limit states, which give a risk and no verdict, are on the Structure
          tab.
        </p>
      )}
      <CodeSpectra />
    </Panes>
  );
}
