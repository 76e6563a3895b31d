// Plays a frame's response history. Only what reads `time` is drawn again as it runs.
import { signal, type Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { show, showingUnits } from '../../common/shown-units.js';
import { absolutePeak } from '../../numerics/statistics.js';
import { stackFigures } from '../../report/figures/chart.js';
import { elevationFigure, type Deformation } from '../../report/figures/frame/elevation.js';
import { memberDamage } from '../../structure/frame/members/damage.js';
import { SaveButtons } from '../charts/save.js';
import type { Film } from '../engine/lab/film.js';
import type { Html } from '../engine/protocol.js';
import { units } from '../state/lane.js';
import { Drawn } from '../ui/results.js';
import { picked } from './settings.js';

/** Of the arrow keys on the slider, s. */
const STEP = 0.02;
/** A page that was hidden or held up goes on from where it was, s. */
const LONGEST_TICK = 0.25;

const duration = ({ dt, roof }: Film): number => dt * (roof.length - 1);

function stateAt(film: Film, row: number): Deformation {
  const { mesh, drifts, peakDrifts, snapshots, snapshotRows, finalDamage, roof } = film;
  const damage = (row < roof.length - 1 && snapshots.at(Math.floor(row / snapshotRows))) || finalDamage;
  return {
    drifts: drifts.map((storey) => storey[row]),
    peakDrifts,
    rotations: mesh.places.map(({ index }) => damage.rotations[index]),
    ...memberDamage(mesh, damage),
  };
}

/** What has yielded so far, as the drawing marks it. */
function yieldedWords({ mesh }: Film, { rotations, sections = [], panels = [] }: Deformation): string[] {
  const kinds = {
    hinges: mesh.places.map(({ place }, i) => rotations[i] > place.yieldRotation),
    sections: sections.map(({ peakSteelStrain, yieldStrain }) => peakSteelStrain > yieldStrain),
    panels: panels.map(({ peakRotation, yieldRotation }) => peakRotation > yieldRotation),
  };
  return Object.entries(kinds).flatMap(([kind, all]) =>
    all.length > 0 ? `${all.filter(Boolean).length} of ${all.length} ${kind} yielded` : [],
  );
}

interface Playing {
  film: Film;
  time: Signal<number>;
}

function Stage({ film, time }: Playing): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const row = Math.min(film.roof.length - 1, Math.round(time.value / film.dt));
  const state = stateAt(film, row);
  const when = `${(row * film.dt).toFixed(2)} s`;
  const [figure, roof] = showingUnits(
    units.value,
    () =>
      [
        elevationFigure(
          `At ${when}`,
          film.frame,
          film.mesh.places.map(({ place }) => place),
          state,
        ),
        show('displacement', Number(film.roof[row].toFixed(4)), 3),
      ] as const,
  );
  const words = [
    `Roof ${roof}`,
    `drift ${(100 * absolutePeak(state.drifts)).toFixed(2)} %`,
    ...yieldedWords(film, state),
  ];
  return (
    <div class="stage" ref={holder}>
      {figure && <Drawn bare html={stackFigures(figure).text} />}
      <p class="hint" id="frame-state">
        {words.join(' · ')}
      </p>
      <div class="figure-tools">
        <SaveButtons title={`Frame at ${when}`} svg={() => holder.current?.querySelector('svg')} />
      </div>
    </div>
  );
}

function Scrubber({ film, time, onScrub }: Playing & { onScrub: (to: number) => void }): VNode {
  return (
    <input
      type="range"
      aria-label="Time"
      aria-valuetext={`${time.value.toFixed(2)} s`}
      aria-describedby="frame-state"
      min={0}
      max={(STEP * Math.ceil(duration(film) / STEP)).toFixed(2)}
      step={STEP}
      value={time.value}
      onInput={({ currentTarget }) => onScrub(Math.min(duration(film), currentTarget.valueAsNumber))}
    />
  );
}

export function Player({ film, traces }: { film: Film; traces: readonly Html[] }): VNode {
  const { onset, firstYield, largestDrift } = film.moments;
  const time = useMemo(() => signal(onset), [film]);
  const [isPlaying, setPlaying] = useState(false);
  const [speed, speedPicker] = picked('speed', 'Speed', [
    ['1', 'Real time'],
    ['0.5', 'Half'],
    ['0.2', 'A fifth'],
    ['3', 'Triple'],
  ]);
  useEffect(() => {
    if (!isPlaying) return undefined;
    let [request, before] = [0, performance.now()];
    const tick = (): void => {
      const now = performance.now();
      time.value = Math.min(
        duration(film),
        time.peek() + Number(speed) * Math.min(LONGEST_TICK, (now - before) / 1000),
      );
      before = now;
      if (time.peek() < duration(film)) request = requestAnimationFrame(tick);
      else setPlaying(false);
    };
    if (time.peek() >= duration(film)) time.value = onset;
    request = requestAnimationFrame(tick);
    return () => cancelAnimationFrame(request);
  }, [isPlaying, speed, time]);
  const goTo = (to: number): void => {
    setPlaying(false);
    time.value = to;
  };
  return (
    <div class="player">
      <div class="transport">
        <button type="button" class="primary" onClick={() => setPlaying(!isPlaying)}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <Scrubber film={film} time={time} onScrub={goTo} />
        {speedPicker}
        <button type="button" disabled={firstYield === undefined} onClick={() => goTo(firstYield ?? 0)}>
          First yield
        </button>
        <button type="button" onClick={() => goTo(largestDrift)}>
          Largest drift
        </button>
      </div>
      <Stage film={film} time={time} />
      <div>
        {traces.map((html) => (
          <Drawn key={html} html={html} cursor={time} />
        ))}
      </div>
    </div>
  );
}
