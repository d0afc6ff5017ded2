import type { Drawing } from './draw-figure';
import { MM_PER_INCH } from './print-size';

/** What journals ask for in a figure that has both lines and tones. */
const DOTS_PER_INCH = 600;
/** The largest canvas that Safari makes. */
const MOST_PIXELS = 4096 ** 2;
/** A PNG's signature and its first chunk, IHDR, take this many bytes. */
const HEADER_BYTES = 33;

export function resolutionOf({ width, height }: Drawing): number {
  const most = Math.floor(0.999 * MM_PER_INCH * Math.sqrt(MOST_PIXELS / (width * height)));
  return Math.min(DOTS_PER_INCH, most);
}

/** The checksum of a chunk, from annex D of the PNG specification. */
function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** The chunk pHYs, from which other programs learn the printed size. A canvas does not write it. */
function resolutionChunk(pixelsPerMetre: number): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  view.setUint32(8, pixelsPerMetre);
  view.setUint32(12, pixelsPerMetre);
  view.setUint8(16, 1);
  view.setUint32(17, crc32(chunk.subarray(4, 17)));
  return chunk;
}

/** `address` is that of the drawing's SVG with its font. */
export async function pngOf(drawing: Drawing, address: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: address });
  await image.decode();
  const pixelsPerMm = resolutionOf(drawing) / MM_PER_INCH;
  const [width, height] = [drawing.width, drawing.height].map((mm) => Math.round(mm * pixelsPerMm));
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d')!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const png = await canvas.convertToBlob();
  const chunk = resolutionChunk(Math.round(1000 * pixelsPerMm));
  return new Blob([png.slice(0, HEADER_BYTES), chunk, png.slice(HEADER_BYTES)], { type: png.type });
}
