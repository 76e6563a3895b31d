// Reads blank-separated decimal numbers from ASCII bytes.

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LOWER_E = 101;
const TO_LOWER = 32;

/** Up to here both the digits and the power of ten are exact, so one operation rounds as a full conversion does. */
const EXACT_DIGITS = 15;
const EXACT_POWER = 22;
const MOST_DIGITS = 40;
const POWERS_OF_TEN = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
]);

function isBlank(code: i32): bool {
  return code == SPACE || code == NEWLINE || code == RETURN;
}

function digitAt(place: usize): u32 {
  return u32(load<u8>(place)) - ZERO;
}

/**
 * Stores exactly `count` numbers, each followed by a blank, from bytes that end in one. A number that cannot be converted
 * exactly is left to the caller: its index goes to `inexact`, and its value is its offset.
 * Returns how many of those there are, or −1 for any other count or anything that is no number.
 */
export function readDecimals(bytes: usize, length: i32, values: usize, count: i32, inexact: usize): i32 {
  let found = 0;
  let left = 0;
  for (let at = bytes, end = bytes + usize(length); at < end; at++) {
    const first = i32(load<u8>(at));
    if (isBlank(first)) continue;
    if (found == count) return -1;
    const start = at;
    at += usize(first == MINUS);
    let mantissa: u64 = 0;
    let digits = 0;
    let exponent = 0;
    for (; digitAt(at) < 10; at++, digits++) mantissa = mantissa * 10 + digitAt(at);
    if (load<u8>(at) == POINT) {
      for (at++; digitAt(at) < 10; at++, exponent--) mantissa = mantissa * 10 + digitAt(at);
      digits -= exponent;
    }
    if ((load<u8>(at) | TO_LOWER) == LOWER_E) {
      const sign = i32(load<u8>(++at));
      at += usize(sign == MINUS || sign == PLUS);
      const powerStart = at;
      let power = 0;
      for (; digitAt(at) < 10 && at < powerStart + 3; at++) power = power * 10 + digitAt(at);
      if (at == powerStart) return -1;
      exponent += sign == MINUS ? -power : power;
    }
    if (digits == 0 || digits > MOST_DIGITS || !isBlank(load<u8>(at))) return -1;
    let value = f64(i32(start - bytes));
    if (digits > EXACT_DIGITS || abs(exponent) > EXACT_POWER) {
      store<f64>(inexact + 8 * usize(left++), f64(found));
    } else {
      const scale = load<f64>(POWERS_OF_TEN + 8 * usize(abs(exponent)));
      const size = exponent < 0 ? f64(i64(mantissa)) / scale : f64(i64(mantissa)) * scale;
      value = size * select<f64>(-1, 1, first == MINUS);
    }
    store<f64>(values + 8 * usize(found++), value);
  }
  return found == count ? left : -1;
}
