// AssemblyScript: `pnpm build` compiles this to WebAssembly with SIMD. It reads rows whose ends are numbers or IPv4
// addresses with no branch on the length of a cell, which a loop over bytes would mispredict once for each.
// See Langdale and Lemire, "Parsing Gigabytes of JSON per Second", 2019.

export const TEXT_BYTES = 8192;
/** The shortest row has four bytes. */
export const MAX_ROWS = TEXT_BYTES / 4;

/** The caller ends the text with a zero. The room after it is for reading whole vectors. */
export const TEXT = memory.data(TEXT_BYTES + 16, 16);
export const SOURCES = memory.data(4 * MAX_ROWS, 16);
export const TARGETS = memory.data(4 * MAX_ROWS, 16);
export const WEIGHTS = memory.data(8 * MAX_ROWS, 16);
/** Where each row ends in the text. */
export const ROW_ENDS = memory.data(4 * MAX_ROWS, 16);

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const DOT = 46;
const ZERO = 48;

/** Quotes, comments, tuples and dictionaries all start with a byte outside this range. */
const FIRST_PLAIN = 0x29;
const LAST_PLAIN = 0x7a;

/** As many as the direct table of ids allows, and as a double holds exactly. */
const MAX_ID_DIGITS = 7;
const MAX_WEIGHT_DIGITS = 15;

@inline
function within(bytes: v128, first: i32, last: i32): v128 {
  return i8x16.le_u(i8x16.sub(bytes, i8x16.splat(first as i8)), i8x16.splat((last - first) as i8));
}

/** How many of the 16 bytes come before the first that is a delimiter or is not plain. */
@inline
function plainLength(bytes: v128, delimiters: v128): i32 {
  return ctz(~i8x16.bitmask(v128.andnot(within(bytes, FIRST_PLAIN, LAST_PLAIN), i8x16.eq(bytes, delimiters))));
}

/** The value of one to eight digits: pairs of them are joined, then pairs of pairs, then the two halves. */
@inline
function valueOf(at: usize, length: i32): i32 {
  const digits = (load<u64>(at) << ((64 - 8 * length) as u64)) & 0x0f0f0f0f0f0f0f0f;
  const pairs = ((digits * (1 + (10 << 8))) >> 8) & 0x00ff00ff00ff00ff;
  const halves = ((pairs * (1 + (100 << 16))) >> 16) & 0x0000ffff0000ffff;
  return ((halves * (1 + ((10000 as u64) << 32))) >> 32) as i32;
}

/** The same for one to four digits. */
@inline
function shortValueOf(at: usize, length: i32): u32 {
  const digits = (load<u32>(at) << (32 - 8 * length)) & 0x0f0f0f0f;
  return ((((digits * (1 + (10 << 8))) >> 8) & 0x00ff00ff) * (1 + (100 << 16))) >> 16;
}

/**
 * The address in a cell, or −1 if it has none in the usual spelling. Bit i of each mask says whether byte i of the cell
 * is of that kind.
 */
@inline
function addressIn(at: usize, length: i32, digits: i32, dots: i32, zeros: i32): i64 {
  const starts = (dots << 1) | 1;
  const followed = digits & (digits >> 1);
  const faults = (starts & ~digits) | (starts & zeros & followed) | (followed & (followed >> 2));
  if (faults | (popcnt(dots) ^ 3) | ((digits | dots) ^ ((1 << length) - 1))) return -1;
  const first = ctz(dots);
  const second = ctz(dots & (dots - 1));
  const third = 31 - clz(dots);
  const a = shortValueOf(at, first);
  const b = shortValueOf(at + first + 1, second - first - 1);
  const c = shortValueOf(at + second + 1, third - second - 1);
  const d = shortValueOf(at + third + 1, length - third - 1);
  return (a | b | c | d) > 255 ? -1 : (((a << 24) | (b << 16) | (c << 8) | d) as i64);
}

/**
 * Reads the text up to its first row that is not plain, and returns how many it read. `weight` is −1 if no cell has
 * one. An id that is a number has no leading zero, since `007` is not `7`.
 */
export function scanRows(
  delimiter: i32,
  width: i32,
  source: i32,
  target: i32,
  weight: i32,
  endsAreAddresses: bool,
): i32 {
  const delimiters = i8x16.splat(delimiter as i8);
  const otherDelimiter = delimiter === SPACE ? TAB : delimiter;
  let at = TEXT;
  for (let row = 0; row < MAX_ROWS; row++) {
    for (let cell = 0; ; ) {
      const bytes = v128.load(at);
      const length = plainLength(bytes, delimiters);
      const whole = (1 << length) - 1;
      const digits = i8x16.bitmask(within(bytes, ZERO, ZERO + 9)) & whole;
      if (cell === source || cell === target) {
        const zeros = i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(ZERO as i8)));
        const place = (cell === source ? SOURCES : TARGETS) + 4 * row;
        if (endsAreAddresses) {
          const dots = i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(DOT as i8))) & whole;
          const address = addressIn(at, length, digits, dots, zeros);
          if (address < 0) return row;
          store<i32>(place, address as i32);
        } else {
          const hasLeadingZero = zeros & (digits >> 1) & 1;
          if (digits !== whole || hasLeadingZero || length === 0 || length > MAX_ID_DIGITS) return row;
          store<i32>(place, valueOf(at, length));
        }
      } else if (cell === weight) {
        if (digits !== whole || length === 0 || length > MAX_WEIGHT_DIGITS) return row;
        const value =
          length <= 8
            ? (valueOf(at, length) as f64)
            : 1e8 * (valueOf(at, length - 8) as f64) + (valueOf(at + length - 8, 8) as f64);
        store<f64>(WEIGHTS + 8 * row, value);
      } else {
        if (length === 0 && delimiter === SPACE) return row;
        for (let more = length; more === 16; at += more) more = plainLength(v128.load(at + 16), delimiters);
      }
      at += length;
      const stop = load<u8>(at++) as i32;
      if (++cell < width) {
        if (stop !== delimiter && stop !== otherDelimiter) return row;
        continue;
      }
      if (stop !== LF && (stop !== CR || load<u8>(at++) !== LF)) return row;
      break;
    }
    store<i32>(ROW_ENDS + 4 * row, (at - TEXT) as i32);
  }
  return MAX_ROWS;
}
