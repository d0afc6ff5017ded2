import type { NetworkDocument } from '../network/document';
import { InputError } from '../network/input-error';
import { validateDocument } from '../network/validate';
import { inflate } from './binary/inflate';
import { isJsonObject, parseJsonFile } from './text/parse-json';

const LINK_VERSION = 1;
/** Every browser takes a link of this length, and e-mail carries it. */
export const MAX_LINK_LENGTH = 32_000;
/** No network with more edges than this packs into a link, so it need not be tried. */
const HOPELESS_EDGES = 50_000;

/** Only the document is checked here: the rest belongs to the app, which takes what it knows. */
export interface Shared {
  readonly document: NetworkDocument;
  readonly view?: unknown;
  readonly selection?: unknown;
  readonly design?: unknown;
  readonly study?: unknown;
}

/** `version.length.data`, where data is zlib-compressed JSON in base64url. Nothing if too long. */
export async function packJson(value: object): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(value)]).stream();
  const packed = await new Response(
    json.pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  if ((4 * packed.byteLength) / 3 > MAX_LINK_LENGTH) return undefined;
  const base64 = btoa(String.fromCharCode(...new Uint8Array(packed)));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
  return `${LINK_VERSION}.${data.length}.${data}`;
}

export async function unpackJson(packed: string): Promise<Record<string, unknown>> {
  // Mail programs wrap long links, and take in the punctuation after them.
  const [version, length, rest] = packed.replace(/\s/g, '').split('.');
  if (Number(version) > LINK_VERSION) {
    throw new InputError('The link is from a newer ECM Studio. Reload the page to update.');
  }
  if (rest === undefined || rest.length < Number(length)) {
    const share = rest === undefined ? '' : `: ${rest.length} of its ${length} characters arrived`;
    throw new InputError(`The link was cut short${share}. Ask for it again, or for the file.`);
  }
  const damaged = new InputError('The link is damaged. Ask for it again, or for the file.');
  const data = rest.slice(0, Number(length));
  const isSound = /^[\w-]+$/.test(data) && data.length % 4 !== 1 && data.length <= MAX_LINK_LENGTH;
  if (Number(version) !== LINK_VERSION || !isSound) throw damaged;
  const base64 = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(base64, (character) => character.charCodeAt(0));
  const json = await inflate(bytes, 'deflate').catch(() => Promise.reject(damaged));
  const value = parseJsonFile(new TextDecoder().decode(json));
  if (!isJsonObject(value)) throw damaged;
  return value;
}

export async function packLink(shared: Shared): Promise<string | undefined> {
  return shared.document.edges.length > HOPELESS_EDGES ? undefined : packJson(shared);
}

export async function unpackLink(packed: string): Promise<Shared> {
  const shared = await unpackJson(packed);
  return { ...shared, document: validateDocument(shared.document) };
}
