import address from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?url';

/** The name under which the page knows the figures' font. It differs from that of the app's own. */
export const LOADED_FONT = 'InterRegular';

/**
 * Figures are drawn in units in which type has this size, as it has in pixels on screen. So the
 * screen's spacings and line widths carry over, and a figure's layout depends on its width alone.
 */
export const FONT_SIZE = 11;

/** Inter's units per em. Widths at this size are whole numbers, which no browser rounds. */
const MEASURED_SIZE = 2048;

/** A PDF's text has no kerning or ligatures, and Inter would join "->" in a name into an arrow. */
export const FONT_FEATURES = '"kern" 0, "calt" 0, "liga" 0';

let loading: Promise<string> | undefined;

async function download(): Promise<string> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) throw new Error('Its font could not be downloaded. Check the connection.');
  const bytes = new Uint8Array(await response.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const face = new FontFace(LOADED_FONT, bytes, { featureSettings: FONT_FEATURES });
  document.fonts.add(await face.load());
  return base64;
}

/** Makes the font ready for `textWidth`, and gives its TrueType file in base 64. */
export function loadFont(): Promise<string> {
  loading ??= download().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

let ruler: CanvasRenderingContext2D | undefined;

export function textWidth(words: string): number {
  ruler ??= Object.assign(document.createElement('canvas').getContext('2d')!, {
    font: `${MEASURED_SIZE}px ${LOADED_FONT}, sans-serif`,
    fontKerning: 'none',
  });
  return (ruler.measureText(words).width * FONT_SIZE) / MEASURED_SIZE;
}
