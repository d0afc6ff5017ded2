import { xml } from '../../../api/files';
import { LIGHT } from '../../kit/theme/palette';
import { FONT_SIZE } from './font';

export const LINE_HEIGHT = 1.35 * FONT_SIZE;

/** A part of a figure, as wide as the figure and drawn from its own top left corner. */
export interface Block {
  parts: string[];
  height: number;
}

/** A graph, heatmap or chart with its key, and the sentences that it adds to the caption. */
export interface Picture {
  blocks: Block[];
  /** What the picture shows. */
  title: string;
  /** How it is arranged, and what it leaves out. */
  remarks: string[];
}

export type Attributes = Record<string, string | number | undefined>;

export const short = (value: number): number => Math.round(value * 100) / 100;

/** `content` is markup. Attribute values are escaped here. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : xml` ${key}="${typeof value === 'number' ? short(value) : value}"`,
  );
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** An empty path is no element at all. */
export function path(d: string, style: Attributes): string {
  return d && tag('path', { d, ...style });
}

interface TextStyle {
  anchor?: 'start' | 'middle' | 'end';
  fill?: string;
  /** It reads from the bottom up. */
  upright?: boolean;
}

/** Text whose middle is at height y. Illustrator ignores `dominant-baseline`, hence the offset. */
export function text(words: string, x: number, y: number, style: TextStyle = {}): string {
  const { anchor = 'middle', fill = LIGHT.ink, upright } = style;
  const attributes = {
    x,
    y: y + 0.35 * FONT_SIZE,
    'text-anchor': anchor,
    fill,
    transform: upright ? `rotate(-90 ${short(x)} ${short(y)})` : undefined,
  };
  return tag('text', attributes, xml`${words}`);
}

export function group(x: number, y: number, parts: string[], name?: string): string {
  const transform = `translate(${short(x)} ${short(y)})`;
  return tag('g', { class: name, transform }, parts.filter(Boolean).join('\n'));
}
