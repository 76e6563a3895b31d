import type { VNode } from 'preact';
import { GROUND_MOTION_MODELS, PULSE_MODELS } from '../../hazard/models/index.js';
import { NEW_SITE, newFault, unusedName } from '../document/templates.js';
import { MAGNITUDES } from '../document/variants.js';
import { choose, faultIndex } from '../state/choices.js';
import { change, lastValid, written, writtenList } from '../state/work.js';
import { Choice, Field, Group, plainOptions, VariantFields } from '../ui/fields.js';
import { ItemPicker } from '../ui/items.js';
import { Editable } from '../ui/layout.js';

const isInDegrees = (): boolean => (written(['site', 'lon']) ?? written(['site', 'lat'])) !== undefined;

function addFault(): void {
  const faults = writtenList(['faults']);
  const fault = { name: unusedName('Fault', faults), ...newFault(lastValid.peek()?.site ?? NEW_SITE) };
  change([['site'], written(['site']) ?? NEW_SITE], [['faults', faults.length], fault]);
  choose({ fault: faults.length });
}

function FaultFields({ index }: { index: number }): VNode {
  const path = ['faults', index];
  return (
    <>
      <Field wide path={[...path, 'name']} notation="text" label="Name" />
      <Field
        wide
        path={[...path, 'trace']}
        notation="points"
        label="Trace"
        unit={isInDegrees() ? 'lon, lat on each line' : 'x, y in km on each line'}
      />
      <Field path={[...path, 'dip']} label="Dip" unit="°" />
      <Field path={[...path, 'rake']} label="Rake" unit="°" />
      <VariantFields path={[...path, 'magnitudes']} label="Magnitudes" variants={MAGNITUDES} />
    </>
  );
}

function Faults(): VNode {
  const [count, index] = [writtenList(['faults']).length, faultIndex.value];
  const others = writtenList(['sourceFiles']).length + writtenList(['background']).length > 0;
  const add = (
    <button type="button" aria-label="Add a fault" onClick={addFault}>
      Add
    </button>
  );
  return (
    <Group title="Faults" path={['faults']} actions={add}>
      <ItemPicker list="faults" noun="fault" index={index} onPick={(fault) => choose({ fault })} />
      {count > 0 && <FaultFields key={index} index={index} />}
      {others && <p class="hint wide">The study file has further sources, which count too.</p>}
    </Group>
  );
}

export function SiteForm(): VNode {
  const [east, north] = isInDegrees()
    ? [
        ['lon', 'Longitude', '°'],
        ['lat', 'Latitude', '°'],
      ]
    : [
        ['x', 'East', 'km'],
        ['y', 'North', 'km'],
      ];
  return (
    <Editable>
      <Group title="Site" path={['site']}>
        {written(['site']) === undefined ? (
          <button type="button" class="wide" onClick={addFault}>
            Add a site and a fault
          </button>
        ) : (
          <div class="fields wide thirds">
            {[east, north].map(([key, label, unit]) => (
              <Field key={key} path={['site', key]} label={label} unit={unit} />
            ))}
            <Field path={['site', 'vs30']} label="Vs30" unit="m/s" />
          </div>
        )}
      </Group>
      <Faults />
      <Group title="Hazard" path={['hazard']}>
        <Choice
          wide
          path={['hazard', 'groundMotionModel']}
          label="Ground-motion model"
          options={plainOptions(Object.keys(GROUND_MOTION_MODELS))}
        />
        <Choice
          wide
          path={['hazard', 'pulseModel']}
          label="Pulse model"
          options={plainOptions(Object.keys(PULSE_MODELS))}
        />
        <Field wide path={['hazard', 'returnPeriods']} notation="list" label="Return periods" unit="years" />
        <Field wide path={['hazard', 'periods']} notation="list" label="Periods in the report" unit="s" />
        <Choice
          wide
          path={['conventions']}
          label="Conventions"
          fallback="recommended"
          options={plainOptions(['recommended', 'paper'])}
        />
        <Choice
          wide
          path={['units']}
          label="Units shown"
          fallback="si"
          options={[
            ['si', 'SI'],
            ['us', 'US: inches and kips'],
          ]}
        />
      </Group>
    </Editable>
  );
}
