import { range } from 'd3-array';
import { formatTick } from '../../kit/text/numbers';
import { legendTicks, placeOn, rampOf, type ColorScale } from '../../kit/theme/color-scale';
import { groupColor, LIGHT } from '../../kit/theme/palette';
import { FONT_SIZE, textWidth } from './font';
import { group, LINE_HEIGHT, path, short, tag, text, type Block } from './svg';

const BAR = { length: 26 * FONT_SIZE, thickness: 0.8 * FONT_SIZE };
/** With this many stops, the gradient passes through each of the scale's seven colours. */
const STOPS = 37;
const SYMBOL_WIDTH = 20;
const GAP = 14;

/** Breaks text into lines no wider than `width`: at spaces, or anywhere in a word that is too long. */
export function wrapped(words: string, width: number): string[] {
  const lines = [''];
  for (const word of words.split(/\s+/)) {
    const line = lines.pop()!;
    const joined = line ? `${line} ${word}` : word;
    if (textWidth(joined) <= width) lines.push(joined);
    else {
      lines.push(...(line ? [line, ''] : ['']));
      for (const letter of word) {
        if (textWidth(lines.at(-1) + letter) > width) lines.push('');
        lines[lines.length - 1] += letter;
      }
    }
  }
  return lines;
}

export function paragraph(words: string, width: number, anchor: 'start' | 'middle'): Block {
  const x = anchor === 'start' ? 0 : width / 2;
  const parts = wrapped(words, width).map((line, k) =>
    text(line, x, (k + 0.5) * LINE_HEIGHT, { anchor }),
  );
  return { parts, height: parts.length * LINE_HEIGHT };
}

/** It lies below the picture, which so keeps the whole width for its names. */
export function colorBar(scale: ColorScale, quantity: string, width: number): Block {
  const { css } = rampOf(LIGHT);
  const length = Math.min(BAR.length, width - 5 * FONT_SIZE);
  const lowest = scale.positive ? 0 : -1;
  const stops = range(STOPS).map((k) => {
    const offset = k / (STOPS - 1);
    const place = lowest + offset * (1 - lowest);
    const color = css[Math.round(((css.length - 1) * (place + 1)) / 2)];
    return tag('stop', { offset: offset.toFixed(4), 'stop-color': color });
  });
  const xOf = (tick: number): number => (length * (placeOn(scale, tick) - lowest)) / (1 - lowest);
  const labelled: number[] = [];
  const isClear = (a: number, b: number): boolean =>
    2 * Math.abs(xOf(a) - xOf(b)) > textWidth(`${formatTick(a)}  ${formatTick(b)}`);
  const ticks = legendTicks(scale, Math.max(2, length / (6 * FONT_SIZE)));
  for (const tick of ticks.toSorted((a, b) => Math.abs(a) - Math.abs(b)))
    if (labelled.every((other) => isClear(tick, other))) labelled.push(tick);
  const title = paragraph(scale.decades ? `${quantity}, log scale` : quantity, width, 'middle');
  const bar = [
    tag('linearGradient', { id: 'ramp' }, stops.join('')),
    tag('rect', { width: length, height: BAR.thickness, fill: 'url(#ramp)' }),
    path(ticks.map((tick) => `M${short(xOf(tick))} ${short(BAR.thickness)}v3`).join(''), {
      stroke: LIGHT.muted,
      'stroke-width': 0.75,
    }),
    ...labelled.map((tick) => text(formatTick(tick), xOf(tick), BAR.thickness + FONT_SIZE)),
  ];
  return {
    parts: [...title.parts, group((width - length) / 2, title.height + 2, bar)],
    height: title.height + BAR.thickness + 1.7 * FONT_SIZE,
  };
}

/** A symbol, drawn round the origin, and its meaning. */
export type KeyEntry = [symbol: string, meaning: string];

/** The entries in centred rows no wider than `width`. */
export function keyOf(entries: (KeyEntry | false | undefined)[], width: number): Block {
  const rows: { parts: string[]; end: number }[] = [];
  for (const [symbol, meaning] of entries.filter((entry) => Array.isArray(entry))) {
    wrapped(meaning, width - SYMBOL_WIDTH - 2).forEach((line, k) => {
      const needed = SYMBOL_WIDTH + 2 + textWidth(line);
      if ((rows.at(-1)?.end ?? width) + GAP + needed > width) rows.push({ parts: [], end: -GAP });
      const row = rows.at(-1)!;
      const start = row.end + GAP;
      if (k === 0) row.parts.push(group(start + SYMBOL_WIDTH / 2, 0, [symbol]));
      row.parts.push(text(line, start + SYMBOL_WIDTH + 2, 0, { anchor: 'start' }));
      row.end = start + needed;
    });
  }
  return {
    parts: rows.map(({ parts, end }, k) =>
      group((width - end) / 2, (k + 0.5) * LINE_HEIGHT, parts, 'key'),
    ),
    height: rows.length * LINE_HEIGHT,
  };
}

/** Past the palette's length a colour no longer names one group, so the key stops there. */
export function groupKey(
  groups: { name: string; color: number }[],
  symbol: (fill: string) => string,
): { entries: KeyEntry[]; remarks: string[] } {
  const listed = groups.slice(0, LIGHT.groups.length);
  const repeats = new Set(groups.map(({ color }) => groupColor(color, LIGHT))).size < groups.length;
  return {
    entries: listed.map(({ name, color }) => [symbol(groupColor(color, LIGHT)), name]),
    remarks: repeats
      ? [`Colours repeat among the ${groups.length} groups, of which the key has ${listed.length}.`]
      : [],
  };
}
