import { formatTick } from '../../kit/text/numbers';
import { legendTicks, placeOn, rampOf, type ColorScale } from '../../kit/theme/color-scale';
import { LIGHT } from '../../kit/theme/palette';
import { FONT_SIZE, tag, text, textWidth } from './svg';

const BAR_WIDTH = 14;
const STOPS = 33;
const SYMBOL_WIDTH = 26;
const LINE_HEIGHT = 22;

/** A part of a figure, drawn from its own top left corner. */
export interface Block {
  parts: string[];
  width: number;
  height: number;
}

export const NO_BLOCK: Block = { parts: [], width: 0, height: 0 };

export function colorBar(scale: ColorScale, quantity: string, height: number): Block {
  const { css } = rampOf(LIGHT);
  const span = scale.positive ? 1 : 2;
  const stops = Array.from({ length: STOPS }, (_, k) => k / (STOPS - 1)).map((offset) =>
    tag('stop', {
      offset: String(offset),
      'stop-color': css[Math.round((css.length - 1) * (1 - (offset * span) / 2))],
    }),
  );
  const ticks = legendTicks(scale, Math.max(2, Math.min(6, height / 60)));
  const titleX = BAR_WIDTH + 22 + Math.max(...ticks.map((tick) => textWidth(formatTick(tick))));
  const title = scale.decades ? `${quantity}, log scale` : quantity;
  const size = Math.min(FONT_SIZE, (FONT_SIZE * (height + 20)) / textWidth(title));
  const parts = [
    tag('linearGradient', { id: 'ramp', x2: 0, y2: 1 }, stops.join('')),
    tag('rect', { width: BAR_WIDTH, height, fill: 'url(#ramp)' }),
    ...ticks.flatMap((tick) => {
      const y = (height * (1 - placeOn(scale, tick))) / span;
      return [
        tag('line', { x1: BAR_WIDTH, x2: BAR_WIDTH + 4, y1: y, y2: y, stroke: LIGHT.muted }),
        text(formatTick(tick), BAR_WIDTH + 7, y, { anchor: 'start' }),
      ];
    }),
    text(title, titleX, height / 2, { turn: 90, size }),
  ];
  return { parts, width: titleX + FONT_SIZE / 2, height };
}

/** A symbol, drawn round the origin, and its meaning. */
export type KeyEntry = [symbol: string, meaning: string];

/** The entries in rows no wider than `width`. */
export function keyOf(entries: (KeyEntry | false | undefined)[], width: number): Block {
  const size = FONT_SIZE - 1;
  let [x, y] = [0, LINE_HEIGHT / 2];
  const parts = entries.flatMap((entry) => {
    if (!entry) return [];
    const [symbol, meaning] = entry;
    const needed = (symbol ? SYMBOL_WIDTH + 2 : 0) + textWidth(meaning, size);
    if (x > 0 && x + needed > width) [x, y] = [0, y + LINE_HEIGHT];
    const start = x;
    x += needed + 16;
    return [
      tag('g', { transform: `translate(${Math.round(start + SYMBOL_WIDTH / 2)} ${y})` }, symbol),
      text(meaning, start + needed - textWidth(meaning, size), y, { anchor: 'start', size }),
    ];
  });
  return parts.length > 0 ? { parts, width, height: y + LINE_HEIGHT / 2 } : NO_BLOCK;
}
