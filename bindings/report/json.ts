function scalar(key: string, value: unknown): string {
  if (typeof value !== 'number') return JSON.stringify(value) ?? 'null';
  // JSON would turn these into null, which has a meaning of its own here.
  if (!Number.isFinite(value)) throw new Error(`"${key}" came out as ${value}`);
  return String(value);
}

/** A value as indented JSON, with each list of numbers on one line. */
export function jsonValue(value: unknown, indent = '', key = ''): string {
  if (typeof value !== 'object' || value === null) return scalar(key, value);
  const inner = `${indent}  `;
  if (Array.isArray(value) || value instanceof Float64Array) {
    const items: unknown[] = Array.isArray(value) ? value : Array.from(value);
    if (items.every(Number.isFinite)) return JSON.stringify(items).replaceAll(',', ', ');
    const texts = items.map((item) => jsonValue(item, inner, key));
    if (items.every((item) => item === null || typeof item === 'number')) return `[${texts.join(', ')}]`;
    return `[\n${inner}${texts.join(`,\n${inner}`)}\n${indent}]`;
  }
  const lines = Object.entries(value)
    .filter(([, item]) => item !== undefined && typeof item !== 'function')
    .map(([name, item]) => `${inner}${JSON.stringify(name)}: ${jsonValue(item, inner, name)}`);
  return lines.length > 0 ? `{\n${lines.join(',\n')}\n${indent}}` : '{}';
}

export function jsonText(value: unknown): string {
  return `${jsonValue(value)}\n`;
}
