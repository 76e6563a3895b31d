/** A number to a few significant digits, without trailing zeros. */
export function rounded(value: number, digits = 3): string {
  return String(Number(value.toPrecision(digits)));
}

/** A ratio as a percentage, with a decimal only where it is small. */
export function percent(ratio: number): string {
  const value = 100 * ratio;
  return `${Math.abs(value) < 9.95 ? Number(value.toFixed(1)) : Math.round(value)} %`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Users' text, quoted and cut short for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export const capitalised = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}`;
