import type { VNode } from 'preact';
import { csvTable } from '../../report/csv.js';
import type { Table } from '../../report/tables/table.js';
import { errorMessage } from '../state/lane.js';
import { notify } from '../state/notices.js';
import { download, fileStem } from '../state/transfer.js';
import { paintPng } from './paint.js';

interface SaveProps {
  title: string;
  /** The figure as it is in view. */
  svg: () => SVGSVGElement | null | undefined;
  /** All its data. A drawing has none. */
  table?: () => Table;
}

/** Without it, Excel takes UTF-8 for another encoding, and garbles units and names. */
const BYTE_ORDER_MARK = '\uFEFF';

export function SaveButtons({ title, svg, table }: SaveProps): VNode {
  const formats: Record<string, (shown: SVGSVGElement) => BlobPart | Promise<Blob>> = {
    SVG: (shown) => `${new XMLSerializer().serializeToString(shown)}\n`,
    PNG: paintPng,
    ...(table && { CSV: () => BYTE_ORDER_MARK + csvTable(table()) }),
  };
  const save = async (format: string): Promise<void> => {
    const shown = svg();
    try {
      if (shown) download(`${fileStem(title)}.${format.toLowerCase()}`, await formats[format](shown));
    } catch (error) {
      notify('problem', `${title} could not be saved: ${errorMessage(error)}`);
    }
  };
  return (
    <>
      {Object.keys(formats).map((format) => (
        <button
          key={format}
          type="button"
          aria-label={`Save ${title} as ${format}`}
          onClick={() => save(format)}
        >
          {format}
        </button>
      ))}
    </>
  );
}
