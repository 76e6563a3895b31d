// A capacity curve from a spreadsheet or an analysis program, pasted or dropped, and read as a study's curve file would be.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { captureOutcome } from '../../batch/executor.js';
import { rounded } from '../../common/format.js';
import { relabel, showingUnits } from '../../common/shown-units.js';
import { readQuantity } from '../../common/unit-text.js';
import type { Path } from '../../common/validate.js';
import {
  DRIFT_UNITS,
  FORCE_UNITS,
  LENGTH_UNITS,
  type CurveLayout,
} from '../../structure/pushover/curve-source.js';
import { readCurveFile, type CurveReading } from '../../structure/pushover/read-pushover.js';
import { openWorkbook } from '../../table/workbook/workbook.js';
import { isSame, valueAt } from '../document/content.js';
import { NOTATIONS } from '../document/notation.js';
import { Keys } from '../form/controls.js';
import { errorMessage, units as shownUnits } from '../state/lane.js';
import { notify } from '../state/notices.js';
import { isForThePage, nameFile, receive } from '../state/receive.js';
import { chosenFiles, readDropped, type Dropped } from '../state/transfer.js';
import { change, written } from '../state/work.js';
import { useDraft } from '../ui/draft.js';
import { Picker, plainOptions, Row } from '../ui/fields.js';
import { FileButton } from '../ui/files.js';
import { sentence, useProblem } from '../ui/problems.js';

type Layout = Partial<Record<keyof CurveLayout, unknown>>;

interface CurveFile {
  name: string;
  data: Uint8Array;
  /** None unless it is a workbook. */
  sheets: string[];
}

/** What was pasted or dropped, and the study's curve as that left it. Once they part, as on undo, the study's is shown. */
interface Pasted {
  source: string | CurveFile;
  reading?: CurveReading;
  layout: Layout;
  curve: unknown;
  error?: string;
}

const NAME = 'curve';
const HEADINGS = ['Displacement (m)', 'Base shear (N)'];

/** The reader names keys such as `forceUnit`, which are fields here. */
function inFieldWords({ message }: { message: string }): string {
  const words = message
    .replace(`${NAME}: `, '')
    .replace(' (--load-case)', '')
    .replace(
      /\b(displacement|shear|force|load)(Unit|Column|Case)\b/g,
      (_, of: string, what: string) => `${of} ${what.toLowerCase()}`,
    );
  return sentence(words.replace(/\.?$/, '. The study keeps its last curve.'));
}

/** Under headings in the study's units, whichever the points were written in. */
function curveText(curve: readonly unknown[]): string {
  const columns = showingUnits(shownUnits.value, () => HEADINGS.map(relabel));
  const cell = (written: unknown, j: number): unknown => {
    const value = typeof written === 'string' ? readQuantity(written, j === 0 ? 'm' : 'N') : written;
    const { factor = 1 } = columns[j] ?? {};
    if (typeof value !== 'number') return written;
    return factor === 1 ? value : rounded(factor * value, 9);
  };
  const rows = curve.map((point) => (Array.isArray(point) ? point.map(cell) : [point]));
  return [columns.map(({ label }) => label), ...rows].map((row) => row.join('\t')).join('\n');
}

function LayoutField(props: {
  label: string;
  value: unknown;
  placeholder?: string;
  onCommit: (value: unknown) => void;
}): VNode {
  const draft = useDraft(NOTATIONS.number.show(props.value), (text) =>
    props.onCommit(NOTATIONS.number.read(text)),
  );
  return (
    <Row label={props.label}>
      {(control) => <input {...control} {...draft} placeholder={props.placeholder} />}
    </Row>
  );
}

async function openCurveFile(dropped: Dropped): Promise<CurveFile> {
  const data = await readDropped(dropped);
  // Reading the curve says what is wrong with a damaged workbook.
  const sheets = captureOutcome(() => openWorkbook(data)?.map(({ name }) => name) ?? []).result ?? [];
  return { name: dropped.path, data, sheets };
}

function howRead({ sheet, loadCase, displacement, shear }: CurveReading): string {
  const place = [sheet && `Sheet ${sheet}. `, loadCase && `Load case ${loadCase}. `].filter(Boolean).join('');
  return `${place}The displacement is ${displacement}; the base shear is ${shear}.`;
}

/** A folder, or several files, are the page's to take. */
const isOneFile = ({ files, items }: DataTransfer): boolean =>
  files.length === 1 && !items[0].webkitGetAsEntry()?.isDirectory;

function CurveDropZone({ name, onFile }: { name?: string; onFile: (file: CurveFile) => void }): VNode {
  const take = ([dropped]: Dropped[]): void =>
    void isForThePage(dropped)
      .then(async (isOther) => (isOther ? receive([dropped]) : onFile(await openCurveFile(dropped))))
      .catch((error: unknown) => notify('problem', errorMessage(error)));
  return (
    <div
      class="drop-zone wide"
      onDrop={(event) => {
        if (!event.dataTransfer || !isOneFile(event.dataTransfer)) return;
        event.preventDefault();
        take(chosenFiles(event.dataTransfer.files));
      }}
    >
      <p>{name ?? 'Or drop a table or a workbook here'}</p>
      <FileButton takes="file" onFiles={take}>
        Choose a curve…
      </FileButton>
    </div>
  );
}

export function CurveBox({ path }: { path: Path }): VNode {
  const curve = written([...path, 'curve']);
  const [last, setPasted] = useState<Pasted>();
  const pasted = last && isSame(last.curve, curve) ? last : undefined;
  const layout = pasted?.layout ?? {};
  const dropped = typeof pasted?.source === 'object' ? pasted.source : undefined;
  const text =
    typeof pasted?.source === 'string' ? pasted.source : Array.isArray(curve) ? curveText(curve) : '';

  const read = (source: string | CurveFile, chosen: Layout): void => {
    const { name, data } = typeof source === 'string' ? { name: NAME, data: source } : source;
    const { result, error } = captureOutcome(() => readCurveFile({ name, data, ...(chosen as CurveLayout) }));
    if (result)
      change(
        [[...path, 'curve'], result.curve],
        [[...path, 'curveWarnings'], result.warnings.length > 0 ? result.warnings : undefined],
      );
    setPasted({
      source,
      reading: result?.reading,
      layout: chosen,
      curve: result?.curve ?? curve,
      error: error && inFieldWords(error),
    });
  };
  const setter = (key: keyof Layout) => (value: unknown) =>
    read(dropped ?? text, { ...layout, [key]: value || undefined });
  const draft = useDraft(text, (data) => read(data, dropped ? {} : layout));
  const problem = useProblem([...path, 'curve']);
  const file = valueAt(curve, ['file']);
  const units = (key: keyof Layout, label: string, names: object): VNode => (
    <Picker
      label={label}
      value={layout[key]}
      options={[['', 'From the heading'], ...plainOptions(Object.keys(names))]}
      onPick={setter(key)}
    />
  );
  return (
    <div class="fields">
      <Row
        wide
        path={[...path, 'curve']}
        label="Pushover curve"
        unit="paste a table"
        error={pasted?.error ?? problem}
      >
        {(control) => (
          <textarea
            class="code"
            rows={8}
            wrap="off"
            spellcheck={false}
            placeholder={file ? `Read from ${String(file)}.\nPaste a table to replace it.` : curveText([])}
            {...control}
            {...draft}
          />
        )}
      </Row>
      <CurveDropZone name={dropped?.name} onFile={(chosen) => read(chosen, {})} />
      {pasted?.reading && <p class="hint wide">{howRead(pasted.reading)}</p>}
      {dropped && dropped.sheets.length > 1 && (
        <Picker
          wide
          label="Sheet"
          value={layout.sheet}
          options={[['', 'The one with a curve'], ...plainOptions(dropped.sheets)]}
          onPick={setter('sheet')}
        />
      )}
      {(layout.loadCase !== undefined || /load case:/i.test(pasted?.error ?? '')) && (
        <LayoutField
          label="Load case"
          placeholder="name or number"
          value={layout.loadCase}
          onCommit={setter('loadCase')}
        />
      )}
      {file !== undefined && !pasted ? (
        <Keys path={[...path, 'curve']} />
      ) : (
        <>
          {units('displacementUnit', 'Displacement unit', { ...LENGTH_UNITS, ...DRIFT_UNITS })}
          {units('forceUnit', 'Force unit', FORCE_UNITS)}
          <details class="wide">
            <summary>Columns and height</summary>
            <div class="fields">
              <LayoutField
                label="Displacement column"
                placeholder="heading or number"
                value={layout.displacementColumn}
                onCommit={setter('displacementColumn')}
              />
              <LayoutField
                label="Shear column"
                placeholder="heading or number"
                value={layout.shearColumn}
                onCommit={setter('shearColumn')}
              />
              <LayoutField label="Height, for drifts (m)" value={layout.height} onCommit={setter('height')} />
            </div>
          </details>
          <div class="wide">
            <FileButton takes="file" onFiles={([chosen]) => nameFile([...path, 'curve', 'file'], chosen)}>
              Link a file or an OpenSees recorder…
            </FileButton>
          </div>
        </>
      )}
    </div>
  );
}
