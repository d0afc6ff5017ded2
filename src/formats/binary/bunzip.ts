// The Virtual Brain packs the files in some of its archives with bzip2, which no platform unpacks.
import { InputError } from '../../network/input-error';
import { checkSize } from '../limits';
import { concatenate } from './inflate';

const BLOCK_MARK = 0x314159265359;
const END_MARK = 0x177245385090;
const MAX_BLOCK = 900_000;
const MAX_CODE_LENGTH = 20;
const SYMBOLS_PER_SELECTOR = 50;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte << 24;
  for (let bit = 0; bit < 8; bit++) value = value < 0 ? (value << 1) ^ 0x04c11db7 : value << 1;
  return value;
});

function check(isSound: unknown): asserts isSound {
  if (!isSound) throw new InputError('The compressed data is damaged or cut short.');
}

class Bits {
  at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  take(count: number): number {
    check(this.at + count <= 8 * this.bytes.length);
    let value = 0;
    for (const end = this.at + count; this.at < end; this.at++) {
      value = 2 * value + ((this.bytes[this.at >> 3] >> (7 - (this.at & 7))) & 1);
    }
    return value;
  }
}

const range = (length: number): number[] => Array.from({ length }, (_, k) => k);

function moveToFront(list: number[], index: number): number {
  check(index < list.length);
  const value = list[index];
  for (let k = index; k > 0; k--) list[k] = list[k - 1];
  return (list[0] = value);
}

/** Reads the lengths of a canonical Huffman code, and returns the reader of its symbols. */
function huffmanReader(bits: Bits, size: number): () => number {
  const byLength = range(MAX_CODE_LENGTH + 1).map((): number[] => []);
  for (let symbol = 0, length = bits.take(5); symbol < size; symbol++) {
    while (bits.take(1)) length += bits.take(1) ? -1 : 1;
    check(length >= 1 && length <= MAX_CODE_LENGTH);
    byLength[length].push(symbol);
  }
  return () => {
    for (let length = 1, code = 0; ; code -= byLength[length++].length) {
      check(length <= MAX_CODE_LENGTH);
      code = 2 * code + bits.take(1);
      if (code < byLength[length].length) return byLength[length][code];
    }
  };
}

/** The last column of the Burrows–Wheeler transform. */
function lastColumn(bits: Bits, room: Uint8Array): Uint8Array {
  const present = (): number[] => range(16).filter(() => bits.take(1));
  const used = present().flatMap((high) => present().map((low) => 16 * high + low));
  const order = range(bits.take(3));
  const selectors = range(bits.take(15)).map(() => {
    let index = 0;
    while (bits.take(1)) index++;
    return moveToFront(order, index);
  });
  const readers = order.map(() => huffmanReader(bits, used.length + 2));
  for (let count = 0, length = 0, digit = 1; ; count++) {
    const next = readers[selectors[Math.floor(count / SYMBOLS_PER_SELECTOR)]];
    check(next);
    const symbol = next();
    if (symbol > used.length) return room.subarray(0, length);
    // The symbols 0 and 1 are the binary digits of a run of the byte in front.
    const run = symbol < 2 ? digit * (symbol + 1) : 1;
    digit = symbol < 2 ? 2 * digit : 1;
    check(length + run <= room.length);
    room.fill(moveToFront(used, Math.max(0, symbol - 1)), length, (length += run));
  }
}

function undoTransform(last: Uint8Array, origin: number): Uint8Array {
  check(origin < last.length);
  const starts = new Uint32Array(257);
  for (const byte of last) starts[byte + 1]++;
  for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
  const next = new Uint32Array(last.length);
  last.forEach((byte, at) => (next[starts[byte]++] = at));
  let at = origin;
  return last.map(() => last[(at = next[at])]);
}

/** After four equal bytes, the next one counts further copies. */
function eachRun(packed: Uint8Array, visit: (byte: number, count: number) => void): void {
  for (let at = 0; at < packed.length;) {
    const byte = packed[at];
    let count = 0;
    while (count < 4 && packed[at] === byte) [at, count] = [at + 1, count + 1];
    visit(byte, count === 4 ? count + (packed[at++] ?? 0) : count);
  }
}

export function bunzip(bytes: Uint8Array): Uint8Array {
  const bits = new Bits(bytes);
  const room = new Uint8Array(MAX_BLOCK);
  const blocks: { packed: Uint8Array; crc: number }[] = [];
  let [size, packedSize] = [0, 0];
  // Parallel compressors write several streams, each from a whole byte.
  for (; bits.at < 8 * bytes.length; bits.at = 8 * Math.ceil(bits.at / 8)) {
    check(bits.take(32) >> 8 === 0x425a68);
    for (let mark = bits.take(48); mark !== END_MARK; mark = bits.take(48)) {
      const [crc, isRandomised, origin] = [bits.take(32), bits.take(1), bits.take(24)];
      check(mark === BLOCK_MARK && !isRandomised);
      const packed = undoTransform(lastColumn(bits, room), origin);
      eachRun(packed, (_, count) => (size += count));
      checkSize(Math.max(size, (packedSize += packed.length)), true);
      blocks.push({ packed, crc });
    }
    bits.take(32);
  }
  return concatenate(
    blocks.map(({ packed, crc }) => {
      let length = 0;
      eachRun(packed, (_, count) => (length += count));
      const block = new Uint8Array(length);
      length = 0;
      eachRun(packed, (byte, count) => block.fill(byte, length, (length += count)));
      const found = block.reduce((sum, byte) => (sum << 8) ^ CRC_TABLE[(sum >>> 24) ^ byte], -1);
      check(~found >>> 0 === crc);
      return block;
    }),
  );
}
