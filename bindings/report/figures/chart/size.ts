// A printed report sets its charts three to a row, so they are drawn smaller and their text stays legible.
import type { Chart } from './spec.js';

const DEFAULT_SIZE = { width: 400, height: 250 };
const [PANEL_WIDTH, TWO_PANELS] = [310, 630];
const [SHRINK, LEAST_HEIGHT] = [0.76, 170];

let small = false;

/** Runs `draw`, which must be synchronous, with every chart one or two panels wide. */
export function inSmallPanels<T>(draw: () => T): T {
  const before = small;
  small = true;
  try {
    return draw();
  } finally {
    small = before;
  }
}

export function chartSize({ width = DEFAULT_SIZE.width, height = DEFAULT_SIZE.height }: Chart): {
  width: number;
  height: number;
} {
  if (!small) return { width, height };
  return {
    width: width > DEFAULT_SIZE.width ? TWO_PANELS : PANEL_WIDTH,
    height: Math.max(LEAST_HEIGHT, Math.round(SHRINK * height)),
  };
}
