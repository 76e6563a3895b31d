import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { counted } from '../../common/format.js';
import { explainsMissingResult, warningSeverity, type Warning } from '../../common/warnings.js';
import { enlivenFigures } from '../charts/live-figure.js';
import type { Html } from '../engine/protocol.js';
import type { Reading } from '../engine/view.js';
import type { Answer } from '../state/query.js';

interface DrawnProps {
  html: Html;
  kind?: 'figure' | 'prose';
  /** Leaves the figure without tools, for a map that brings its own. */
  bare?: boolean;
  /** A value at which each chart marks its horizontal axis. */
  cursor?: ReadonlySignal<number>;
}

/** Where a worker's markup enters the page. Every figure in it gets its tools. */
export function Drawn({ html, kind = 'figure', bare, cursor }: DrawnProps): VNode {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (bare ? undefined : enlivenFigures(holder.current as HTMLElement, cursor)), [html]);
  return <div ref={holder} class={kind} dangerouslySetInnerHTML={{ __html: html }} />;
}

export function Figures({
  figures = [],
  layout = 'three',
}: {
  figures?: readonly Html[];
  layout?: 'one' | 'two' | 'three';
}): VNode {
  return (
    <div class={`figures ${layout}`}>
      {figures.map((html, i) => (
        <Drawn key={i} html={html} />
      ))}
    </div>
  );
}

export function Readings({
  readings = [],
  layout = 'row',
}: {
  readings?: readonly Reading[];
  layout?: 'row' | 'column';
}): VNode {
  return (
    <dl class={`readings ${layout}`}>
      {readings.map(({ label, value, unit, note }, i) => (
        <div key={i}>
          <dt>{label}</dt>
          <dd>
            <strong>{value ?? '–'}</strong> {value !== null && unit}
            {note && <small>{note}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Alert({
  kind = 'problem',
  children,
}: {
  kind?: 'problem' | 'caution';
  children: ComponentChildren;
}): VNode {
  return (
    <div class={`alert ${kind}`} role={kind === 'problem' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

const MOST_WARNINGS = 200;

const isGrave = (item: Warning): boolean =>
  explainsMissingResult(item) || warningSeverity(item) === 'critical';

/** Those that are critical, or explain a missing result, come first and are marked. */
export function Warnings({
  warnings = [],
  id,
}: {
  warnings?: readonly Warning[];
  id?: string;
}): VNode | null {
  if (warnings.length === 0) return null;
  return (
    <details class="warnings" id={id} open>
      <summary>{counted(warnings.length, 'warning')}</summary>
      <ul>
        {warnings.slice(0, MOST_WARNINGS).map((item, i) => (
          <li key={i} class={isGrave(item) ? 'grave' : undefined}>
            {item.message} {item.count > 1 && `(${item.count} times)`}
          </li>
        ))}
        {warnings.length > MOST_WARNINGS && (
          <li>And {warnings.length - MOST_WARNINGS} more, which the report lists.</li>
        )}
      </ul>
    </details>
  );
}

interface CardProps {
  title: string;
  /** Beside the title. */
  aside?: ComponentChildren;
  /** What it shows: an error replaces it, and a stale one is faded. */
  answer?: Omit<Answer<unknown>, 'value'>;
  children: ComponentChildren;
}

export function Card({ title, aside, answer, children }: CardProps): VNode {
  const id = useId();
  return (
    <section class={answer?.stale ? 'card stale' : 'card'} aria-labelledby={id} aria-busy={answer?.busy}>
      <header>
        <h2 id={id}>{title}</h2>
        {aside}
      </header>
      {answer?.error && <Alert>{answer.error}</Alert>}
      {children}
    </section>
  );
}

export function Empty({ children }: { children: ComponentChildren }): VNode {
  return <p class="empty">{children}</p>;
}
