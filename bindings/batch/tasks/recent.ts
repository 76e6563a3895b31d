// Every job brings its own copy of its structure, and the jobs of one run share a few structures.

const KEPT = 4;

/** Of plain data. Unlike a comparison of their JSON, this tells one infinity from the other. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  const [first, second] = [Object.entries(a), Object.entries(b)];
  return (
    first.length === second.length &&
    first.every(([key, value], i) => key === second[i][0] && isSame(value, second[i][1]))
  );
}

/** Builds nothing that it has lately built from equal data. Neither that nor what is built may be changed afterwards. */
export function reusingRecent<Data, Built>(build: (data: Data) => Built): (data: Data) => Built {
  const recent: { data: Data; built: Built }[] = [];
  return (data) => {
    const known = recent.find((entry) => isSame(entry.data, data));
    if (known) return known.built;
    if (recent.unshift({ data, built: build(data) }) > KEPT) recent.pop();
    return recent[0].built;
  };
}
