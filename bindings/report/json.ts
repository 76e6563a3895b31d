function refuseNonFinite(key: string, value: unknown): unknown {
  // JSON would turn these into null, which has a meaning of its own here.
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`"${key}" came out as ${value}`);
  return value;
}

/** Indented JSON, with each list of numbers on one line. */
export function jsonText(value: unknown): string {
  const text = JSON.stringify(value, refuseNonFinite, 2);
  return `${text.replace(/\[\n[\s\d.,e+\-nul]*\]/g, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '))}\n`;
}
