import { xml } from '../../../api/files';
import { LIGHT } from '../../kit/theme/palette';

/** A figure must look the same wherever it is opened, so it uses no font of the app's. */
export const FIGURE_FONT = 'Helvetica, Arial, sans-serif';
export const FONT_SIZE = 14;

export interface Drawing {
  svg: string;
  width: number;
  height: number;
}

type Attributes = Record<string, string | number | undefined>;

export const short = (value: number): number => Math.round(value * 100) / 100;

/** `content` is markup. Attribute values are escaped here. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : xml` ${key}="${typeof value === 'number' ? short(value) : value}"`,
  );
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

interface TextStyle {
  size?: number;
  anchor?: 'start' | 'middle' | 'end';
  fill?: string;
  /** Degrees clockwise. */
  turn?: number;
  bold?: boolean;
}

/** Text whose middle is at height y. Illustrator ignores `dominant-baseline`, hence the offset. */
export function text(words: string, x: number, y: number, style: TextStyle = {}): string {
  const { size = FONT_SIZE, anchor = 'middle', fill = LIGHT.ink, turn, bold } = style;
  const attributes = {
    x,
    y: y + 0.35 * size,
    'font-size': size,
    'font-weight': bold ? 'bold' : undefined,
    'text-anchor': anchor,
    fill,
    transform: turn ? `rotate(${turn} ${short(x)} ${short(y)})` : undefined,
  };
  return tag('text', attributes, xml`${words}`);
}

let ruler: CanvasRenderingContext2D | undefined;

export function textWidth(words: string, size = FONT_SIZE): number {
  ruler ??= document.createElement('canvas').getContext('2d')!;
  ruler.font = `${size}px ${FIGURE_FONT}`;
  return ruler.measureText(words).width;
}

export function clipped(label: string, most = 28): string {
  const letters = [...label];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : label;
}

export function group(x: number, y: number, parts: string[], scale = 1): string {
  const transform = `translate(${short(x)} ${short(y)})${scale === 1 ? '' : ` scale(${scale.toPrecision(4)})`}`;
  return tag('g', { transform }, parts.join('\n'));
}

export function drawingOf(name: string, size: [number, number], parts: string[]): Drawing {
  const [width, height] = size.map(Math.ceil);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': FIGURE_FONT,
  };
  const ground = [xml`<title>${name}</title>`, tag('rect', { width, height, fill: LIGHT.surface })];
  return { svg: tag('svg', root, [...ground, ...parts].join('\n')), width, height };
}
