import { InputError } from '../network/input-error';
import { startsWith } from './binary/byte-reader';
import { inflate } from './binary/inflate';
import type { Content, NamedBytes } from './content';
import { checkSize } from './limits';
import type { ReadOptions } from './read-options';
import { BINARY_READERS, JSON_READERS, TEXT_READERS, type Reader } from './readers';
import { Reading, type Choice } from './reading';
import type { Grid } from './table/grid';
import { decodeText } from './text/decode-text';
import { parseJsonFile } from './text/parse-json';
import { refuseUnsupported } from './unsupported';

export type { NamedBytes };

/** Plain data. A failure has its choices too, since another answer may be the way out. */
export type Opened<T> = { readonly choices: readonly Choice[]; readonly grid?: Grid } & (
  | { readonly ok: true; readonly value: T; readonly format: string; readonly notes: string[] }
  | { readonly ok: false; readonly message: string }
);

/** An archive may hold a table of nodes beside its network. */
type Found = { format: string; content: Content; nodeTable?: NamedBytes };

async function readWith<Data>(reader: Reader<Data>, data: Data, reading: Reading): Promise<Found> {
  return { format: reader.name, content: await (await reader.load()).read(data, reading) };
}

async function unpacked(bytes: Uint8Array): Promise<Uint8Array> {
  if (startsWith(bytes, '\x1f\x8b')) return inflate(bytes, 'gzip');
  const isBzip2 = startsWith(bytes, 'BZh') && startsWith(bytes.subarray(4), '1AY&SY');
  return isBzip2 ? (await import('./binary/bunzip')).bunzip(bytes) : bytes;
}

async function archiveContent(bytes: Uint8Array, reading: Reading): Promise<Found> {
  const { network, nodeTable } = await (await import('./archive')).openArchive(bytes, reading);
  const found = await contentOf(network, reading, true);
  return found.content.kind === 'document' ? found : { ...found, nodeTable };
}

async function contentOf(file: NamedBytes, reading: Reading, isMember = false): Promise<Found> {
  checkSize(file.bytes.length);
  const bytes = await unpacked(file.bytes);
  refuseUnsupported(file.name, bytes);
  const binary = BINARY_READERS.find((reader) => reader.claims(bytes, file.name));
  if (binary) return readWith(binary, bytes, reading);
  if (startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06')) {
    if (!isMember) return archiveContent(bytes, reading);
    throw new InputError('The archive holds another archive. Unpack it first.');
  }

  const text = decodeText(bytes, reading);
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  // Blanking a script's comments above its JSON keeps the line numbers.
  const uncommented = text.replace(/^(?:[ \t]*(?:\/\/|#).*\n){1,50}/, (lines) =>
    lines.replace(/.+/g, ''),
  );
  if (/^\s*(\[\s*)?\{/.test(uncommented)) {
    const json = parseJsonFile(uncommented);
    return readWith(
      JSON_READERS.find((reader) => reader.claims(json, file.name))!,
      json,
      reading,
    );
  }
  const reader = TEXT_READERS.find((each) => each.claims(text, file.name))!;
  if (reader === TEXT_READERS.at(-1) && /^\s*<([?!]|html|svg|\w+\s+\w+=)/i.test(text)) {
    throw new InputError('This is a web page, or XML that is neither GraphML nor GEXF.');
  }
  return readWith(reader, text, reading);
}

/** Finds the file's format, reads it, and lets `interpret` make of it what the caller needs. */
export async function openFile<T>(
  file: NamedBytes,
  options: ReadOptions,
  interpret: (content: Content, reading: Reading, nodeTable?: NamedBytes) => T | Promise<T>,
): Promise<Opened<T>> {
  const reading = new Reading({ ...options });
  const { choices, notes } = reading;
  try {
    const { format, content, nodeTable } = await contentOf(file, reading);
    const value = await interpret(content, reading, nodeTable);
    return {
      ok: true,
      value,
      format: reading.format ?? format,
      notes,
      choices,
      grid: reading.grid,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ok: false, message: error.message, choices, grid: reading.grid };
  }
}
