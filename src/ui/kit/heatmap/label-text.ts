import { FONT } from '../theme/palette';

const MEASURED_SIZE = 100;

let context: CanvasRenderingContext2D | undefined;

/** The width of a text in units of its type size. */
export function widthOf(text: string): number {
  context ??= document.createElement('canvas').getContext('2d')!;
  // Marked names are set in this weight, and are the widest.
  context.font = `600 ${MEASURED_SIZE}px ${FONT}`;
  return context.measureText(text).width / MEASURED_SIZE;
}

const widest = new WeakMap<readonly string[], number>();

export function widestOf(labels: readonly string[]): number {
  if (!widest.has(labels)) widest.set(labels, Math.max(0.6, ...labels.map(widthOf)));
  return widest.get(labels)!;
}

/** Shortens a name in the middle, since names often differ only at one end. */
export function shortened(label: string, room: number, measure = widthOf): string {
  const width = measure(label);
  // The room may be this very width, multiplied and divided by the type size.
  if (width <= room + 1e-6) return label;
  const letters = [...label];
  for (let kept = Math.floor((letters.length * room) / width); kept > 1; kept--) {
    const tail = Math.floor(0.4 * kept);
    const text = [...letters.slice(0, kept - tail), '…', ...letters.slice(letters.length - tail)];
    if (measure(text.join('')) <= room) return text.join('');
  }
  return '…';
}
