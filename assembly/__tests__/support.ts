export function array(values: f64[]): usize {
  const address = blank(values.length);
  for (let i = 0; i < values.length; i++) store<f64>(address + 8 * i, values[i]);
  return address;
}

export function blank(count: i32): usize {
  const address = heap.alloc(8 * count);
  memory.fill(address, 0, 8 * count);
  return address;
}

export function expectNear(actual: f64, expected: f64, relative: f64): void {
  expect(abs(actual / expected - 1)).toBeLessThan(relative);
}

/** An unoptimised `** 2` calls `pow`, which would be most of a spec's time. */
export function square(x: f64): f64 {
  return x * x;
}
