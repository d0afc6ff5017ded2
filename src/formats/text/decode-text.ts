import { InputError } from '../../network/input-error';
import { checkLineCount } from '../limits';
import { quoted } from '../phrases';
import type { Reading } from '../reading';

const CODE_PAGES = [
  { value: 'windows-1252', label: 'Western European' },
  { value: 'windows-1250', label: 'Central European' },
  { value: 'windows-1251', label: 'Cyrillic' },
  { value: 'windows-1253', label: 'Greek' },
  { value: 'windows-1254', label: 'Turkish' },
  { value: 'macintosh', label: 'Mac Roman' },
  { value: 'shift_jis', label: 'Japanese' },
  { value: 'gb18030', label: 'Simplified Chinese' },
  { value: 'big5', label: 'Traditional Chinese' },
  { value: 'euc-kr', label: 'Korean' },
  { value: 'utf-8', label: 'UTF-8' },
];

function decode(bytes: Uint8Array, encoding: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new InputError(`The encoding ${quoted(encoding)} is unknown. Save the file as UTF-8.`);
  }
  // Unless it streams, Node 20 takes windows-1252 for Latin-1 and loses € and the dashes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function utf16Of(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (!a && !b && c === 0xfe && d === 0xff)) {
    throw new InputError('The file is in UTF-32. Save it as UTF-8.');
  }
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decodeLegacy(bytes: Uint8Array, reading: Reading): string {
  const asUtf8 = decode(bytes, 'utf-8');
  const start = asUtf8.slice(0, 100_000);
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  const given = reading.options.encoding;
  if (declared && !given) return decode(bytes, declared);

  const broken = start.match(/\uFFFD/g)?.length ?? 0;
  const sound = start.match(/[\u0080-\uFFFC]/g)?.length ?? 0;
  const mostlyUtf8 = sound >= Math.max(1, broken) || bytes[0] === 0xef;
  const line = asUtf8.slice(0, asUtf8.indexOf('\uFFFD')).split(/\r\n?|\n/, 1e6).length;
  const isListed = !given || CODE_PAGES.some(({ value }) => value === given);
  const encoding = reading.choose({
    option: 'encoding',
    title: 'Encoding',
    answers: isListed ? CODE_PAGES : [...CODE_PAGES, { value: given, label: given }],
    preferred: mostlyUtf8 ? 'utf-8' : 'windows-1252',
    doubt: mostlyUtf8
      ? `Line ${line} has a character that is not UTF-8, unlike the rest of the file.`
      : `Line ${line} is not UTF-8, so the file is read as Western European. Check the names.`,
    guessed: mostlyUtf8,
  });
  return decode(bytes, encoding);
}

function looksBinary(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 2000);
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  return controls > 2 + start.length / 50;
}

/** A file's text, with \n for every kind of line end and without a code fence round it. */
export function decodeText(bytes: Uint8Array, reading: Reading): string {
  const utf16 = utf16Of(bytes);
  if (!utf16 && looksBinary(bytes)) {
    throw new InputError('The file is neither text nor a .mat, .npy, .npz, .xlsx or .zip file.');
  }
  const text =
    utf16 || isUtf8(bytes) ? decode(bytes, utf16 ?? 'utf-8') : decodeLegacy(bytes, reading);
  checkLineCount(text);
  const lines = text.replace(/\r\n?/g, '\n');
  // Blanking the fence keeps the line numbers.
  return lines.trimStart().startsWith('```') ? lines.replace(/^[ \t]*```.*$/gm, '') : lines;
}
