import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { counted } from '../../common/format.js';
import { isGeographic, type Point } from '../../hazard/geometry/plane.js';
import type { Site } from '../../hazard/site.js';
import { hasHazard } from '../../study/schema/hazard-inputs.js';
import { SiteForm } from '../editors/site.js';
import { Plan } from '../map/plan.js';
import { choose, returnPeriod, structureIndex } from '../state/choices.js';
import { useQuery } from '../state/query.js';
import { change, lastValid, prepared } from '../state/work.js';
import { Picker } from '../ui/fields.js';
import { Panes } from '../ui/layout.js';
import { Card, Empty, Figures, Readings, Warnings } from '../ui/results.js';

/** How long the site must stay still before the slower figures are drawn, in ms. */
const REST = 250;

function useAtRest<Value>(value: Value): Value | undefined {
  const [rested, rest] = useState<Value>();
  useEffect(() => {
    const timer = setTimeout(() => rest(value), REST);
    return () => clearTimeout(timer);
  }, [value]);
  return rested;
}

const siteCoordinates = (site: Site, [east, north]: Point): Partial<Site> =>
  isGeographic(site) ? { lon: east, lat: north } : { x: east, y: north };

function Subject(): VNode {
  const { structures = [], hazard } = lastValid.value ?? {};
  return (
    <div class="inline">
      {structures.length > 0 && (
        <Picker
          label="Structure"
          value={String(structureIndex.value)}
          options={structures.map(({ name }, i) => [String(i), name])}
          onPick={(picked) => choose({ structure: Number(picked) })}
        />
      )}
      <Picker
        label="Return period"
        value={String(returnPeriod.value)}
        options={[...new Set(hazard?.returnPeriods)].map((years) => [String(years), `${years} years`])}
        onPick={(picked) => choose({ returnPeriod: Number(picked) })}
      />
    </div>
  );
}

function SiteResults({ site }: { site: Site }): VNode {
  // While the site is dragged the study's text is left alone, so a whole drag is one step to undo.
  const [dragged, drag] = useState<Point>();
  const [{ study }, structure, years] = [prepared.value, structureIndex.value, returnPeriod.value];
  const here = { ...site, ...(dragged && siteCoordinates(site, dragged)) };
  const options = useMemo(
    () =>
      study && hasHazard(study)
        ? { study: { ...study, site: here }, structure, returnPeriod: years, isMoving: dragged !== undefined }
        : undefined,
    [study, dragged, structure, years],
  );
  const answer = useQuery('siteView', options);
  const rested = useAtRest(dragged ? undefined : options);
  const details = useQuery('siteDetails', rested);
  const isBare = study !== undefined && !hasHazard(study);
  const view = isBare ? undefined : answer.value;
  const warnings = view?.warnings ?? [];
  const place = (point: Point): void => {
    change(
      ...Object.entries(siteCoordinates(site, point)).map(([key, value]) => [['site', key], value] as const),
    );
    drag(undefined);
  };
  return (
    <>
      <Card
        title="Hazard and demand at the site"
        answer={isBare ? undefined : answer}
        aside={
          <>
            {warnings.length > 0 && (
              <a class="badge warm" href="#warnings">
                {counted(warnings.length, 'warning')}
              </a>
            )}
            <Subject />
          </>
        }
      >
        <div class="following">
          <div class="split">
            <Plan site={here} period={view?.period} onDrag={drag} onPlace={place} />
            {isBare ? (
              <Empty>Add a fault, a fault database or official curves to see the hazard.</Empty>
            ) : (
              <Readings readings={view?.readings} layout="column" />
            )}
          </div>
          <Figures figures={view?.figures} />
        </div>
        <Warnings id="warnings" warnings={warnings} />
      </Card>
      {!isBare && !answer.error && (details.value || details.error) && (
        <Card
          title="Spectrum and disaggregation"
          answer={{ ...details, stale: details.stale || details.busy || rested !== options }}
        >
          <Figures figures={details.value?.figures} />
        </Card>
      )}
    </>
  );
}

export function SiteTab(): VNode {
  const site = lastValid.value?.site;
  return (
    <Panes inputs={<SiteForm />}>
      {site ? <SiteResults site={site} /> : <Empty>The study has no site yet.</Empty>}
    </Panes>
  );
}
