// Arrays are bare addresses of f64 values. The caller owns all memory; the core never allocates.

export function at(array: usize, index: i32): f64 {
  return load<f64>(array + ((<usize>index) << 3));
}

export function set(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((<usize>index) << 3), value);
}

export function addTo(array: usize, index: i32, value: f64): void {
  set(array, index, at(array, index) + value);
}

/** The address of an element. */
export function from(array: usize, index: i32): usize {
  return array + ((<usize>index) << 3);
}
