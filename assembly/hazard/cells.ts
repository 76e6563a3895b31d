// Rows of sums, found by a key and kept in the order of first use. They live in scratch memory.
import { from } from '../math/array';
import { beginScratch, zeros } from '../math/scratch';

/** Large odd numbers, in halves so that a linter for JavaScript can read them. */
const MIXER: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;
const STRIDE: u64 = ((<u64>0xd1342543) << 32) | 0x5e82ef95;

let width = 0;
let count = 0;
let capacity = 0;
let rows: usize = 0;
let keys: usize = 0;
/** Open addressing: twice `capacity` row numbers, counted from 1. */
let slots: usize = 0;

function findSlot(key: u64): usize {
  const mask = <u32>(2 * capacity - 1);
  let index = (<u32>((key * MIXER) >> 36)) & mask;
  let row = load<i32>(slots + 4 * index);
  while (row != 0 && load<u64>(from(keys, row - 1)) != key) {
    index = (index + 1) & mask;
    row = load<i32>(slots + 4 * index);
  }
  return slots + 4 * index;
}

function reserve(size: i32): void {
  const oldRows = rows;
  const oldKeys = keys;
  capacity = size;
  rows = zeros(size * width);
  keys = zeros(size);
  slots = zeros(size);
  memory.copy(rows, oldRows, 8 * count * width);
  memory.copy(keys, oldKeys, 8 * count);
  for (let i = 0; i < count; i++) store<i32>(findSlot(load<u64>(from(keys, i))), i + 1);
}

export function beginCells(free: usize, rowWidth: i32): void {
  beginScratch(free);
  width = rowWidth;
  count = 0;
  reserve(256);
}

function addCell(key: u64): i32 {
  if (count == capacity) reserve(2 * capacity);
  store<i32>(findSlot(key), count + 1);
  store<u64>(from(keys, count), key);
  return ++count;
}

/** The row of a key, zeroed when new. The address holds until the next call. */
export function findOrAddCell(key: u64): usize {
  let row = load<i32>(findSlot(key));
  if (row == 0) row = addCell(key);
  return from(rows, (row - 1) * width);
}

export function cellCount(): i32 {
  return count;
}

export function cellRows(): usize {
  return rows;
}

/** Adds the whole part of `position` to a key. */
export function keyed(key: u64, position: f64): u64 {
  // Adding 1.5·2⁵² leaves a whole number in the low bits, for less than a conversion costs.
  return (key + reinterpret<u64>(floor(position) + 6755399441055744.0)) * STRIDE;
}

/** log2 of a positive number plus a constant, linear within each octave. Enough to choose a cell, and cheap. */
export function octaves(value: f64): f64 {
  return <f64>(<i32>(reinterpret<u64>(value) >> 32)) / 1048576;
}
