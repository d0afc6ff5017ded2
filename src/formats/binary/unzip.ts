import { InputError } from '../../network/input-error';
import { checkSize } from '../limits';
import { quoted } from '../phrases';
import { ByteReader } from './byte-reader';
import { inflate } from './inflate';

// fflate's unzip verifies no checksum and trusts the declared sizes, so the directory is read here.

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_END_64 = 0x06064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const [STORED, DEFLATED] = [0, 8];
const IN_ZIP64_FIELD = 0xffffffff;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let k = 0; k < bytes.length; k++) crc = CRC_TABLE[(crc ^ bytes[k]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function archiveAt(bytes: Uint8Array, offset: number): ByteReader {
  const reader = new ByteReader(bytes, true, 'The archive');
  reader.skip(offset);
  return reader;
}

function directoryOf(bytes: Uint8Array): ByteReader {
  for (let at = bytes.length - 22; at >= Math.max(0, bytes.length - 66_000); at--) {
    if (archiveAt(bytes, at).uint32() !== DIRECTORY_END) continue;
    const isZip64 = at >= 76 && archiveAt(bytes, at - 76).uint32() === DIRECTORY_END_64;
    const start = isZip64 ? archiveAt(bytes, at - 28).uint64() : archiveAt(bytes, at + 16).uint32();
    return archiveAt(bytes, start);
  }
  throw new InputError('The archive is cut short: its table of contents is missing.');
}

interface Entry {
  name: string;
  method: number;
  crc: number;
  size: number;
  packed: Uint8Array;
}

function nextEntry(directory: ByteReader): Entry {
  directory.skip(4);
  if (directory.uint16() & 1) throw new InputError('The archive is protected by a password.');
  const method = directory.uint16();
  directory.skip(4);
  const [crc, packedSize, size] = [directory.uint32(), directory.uint32(), directory.uint32()];
  const lengths = [directory.uint16(), directory.uint16(), directory.uint16()];
  directory.skip(8);
  let numbers = [size, packedSize, directory.uint32()];
  const [name, extra] = lengths.map((length) => directory.take(length));
  for (const fields = archiveAt(extra, 0); fields.remaining >= 4;) {
    const [id, field] = [fields.uint16(), archiveAt(fields.take(fields.uint16()), 0)];
    if (id === 1) numbers = numbers.map((n) => (n === IN_ZIP64_FIELD ? field.uint64() : n));
  }
  const local = archiveAt(directory.bytes, numbers[2] + 26);
  local.skip(local.uint16() + local.uint16());
  const packed = local.take(numbers[1]);
  return { name: new TextDecoder().decode(name), method, crc, size: numbers[0], packed };
}

function entriesOf(bytes: Uint8Array): Entry[] {
  const directory = directoryOf(bytes);
  const entries: Entry[] = [];
  while (directory.uint32() === DIRECTORY_ENTRY) entries.push(nextEntry(directory));
  return entries;
}

export function namesInZip(bytes: Uint8Array): string[] {
  return entriesOf(bytes).map(({ name }) => name);
}

const sizeOf = (entries: Entry[]): number => entries.reduce((sum, { size }) => sum + size, 0);

export function checkUnpackedSize(bytes: Uint8Array): void {
  checkSize(sizeOf(entriesOf(bytes)), true);
}

export async function unzip(
  bytes: Uint8Array,
  wanted: Pick<RegExp, 'test'>,
): Promise<Map<string, Uint8Array>> {
  const entries = entriesOf(bytes).filter(({ name }) => wanted.test(name));
  checkSize(sizeOf(entries), true);
  const files = new Map<string, Uint8Array>();
  let spent = 0;
  for (const { name, method, crc, size, packed } of entries) {
    if (method !== STORED && method !== DEFLATED) {
      throw new InputError(
        `${quoted(name)} is packed by a method that is not read. Unpack it first.`,
      );
    }
    const file = method === STORED ? packed : await inflate(packed, 'deflate-raw', spent);
    if (file.length !== size || crc32(file) !== crc) {
      throw new InputError(`${quoted(name)} in the archive is damaged: its checksum is wrong.`);
    }
    spent += size;
    files.set(name, file);
  }
  return files;
}
