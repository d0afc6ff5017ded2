import { rgb } from 'd3-color';
import { interpolateLab, piecewise } from 'd3-interpolate';
import { scaleLinear } from 'd3-scale';
import type { Palette } from './palette';

/** The diverging scale, centred on zero. It is plain data, so that a figure can be redrawn. */
export interface ColorScale {
  /** The magnitude at either end. */
  readonly max: number;
  /** On the signed log scale, how many decades below `max` still have colour. */
  readonly decades?: number;
  /** No value is negative, so the legend shows one half. */
  readonly positive: boolean;
}

const MOST_DECADES = 12;
const STEPS = 127;
const SAMPLE = 4000;

/**
 * It covers the magnitudes that are finite and not zero. If there are many, it uses an even sample.
 */
export function quantileOfSizes(values: ArrayLike<number>, share: number): number {
  const sizes: number[] = [];
  // An irrational stride cannot line up with the length of a row, so no column is favoured.
  const stride = values.length > SAMPLE ? (values.length / SAMPLE) * Math.SQRT2 : 1;
  for (let at = 0; at < values.length; at += stride) {
    const size = Math.abs(values[Math.floor(at)]);
    if (size > 0 && size < Infinity) sizes.push(size);
  }
  return Float64Array.from(sizes).sort()[Math.floor(share * sizes.length)] ?? Infinity;
}

/** Entries that are not finite are left out: a heatmap hatches them. */
export function colorScaleOf(values: ArrayLike<number>, logarithmic = false): ColorScale {
  let [max, min, positive] = [0, Infinity, true];
  for (let k = 0; k < values.length; k++) {
    const size = Math.abs(values[k]);
    if (values[k] < 0) positive = false;
    if (!(size > 0 && size < Infinity)) continue;
    if (size > max) max = size;
    if (size < min) min = size;
  }
  if (!logarithmic || max === 0) return { max, positive };
  // A large matrix has a long tail of tiny entries, which would leave the rest one colour.
  if (values.length > SAMPLE) min = Math.min(max, quantileOfSizes(values, 0.25));
  return { max, positive, decades: Math.min(MOST_DECADES, Math.floor(Math.log10(max / min)) + 1) };
}

/** Where a value lies on the scale, from −1 to 1. */
export function placeOn({ max, decades }: ColorScale, value: number): number {
  if (max === 0) return 0;
  const share = Math.min(1, Math.abs(value) / max);
  return Math.sign(value) * (decades ? Math.max(0, 1 + Math.log10(share) / decades) : share);
}

const ramps = new WeakMap<Palette, { css: string[]; pixels: Uint32Array }>();

/** The scale's colours from −1 to 1, as CSS and as 32-bit pixels for an ImageData. */
export function rampOf(palette: Palette): { css: string[]; pixels: Uint32Array } {
  if (!ramps.has(palette)) {
    const blend = piecewise(interpolateLab, palette.diverging);
    const colors = Array.from({ length: 2 * STEPS + 1 }, (_, k) => rgb(blend(k / (2 * STEPS))));
    const bytes = new Uint8ClampedArray(colors.flatMap(({ r, g, b }) => [r, g, b, 255]));
    ramps.set(palette, {
      css: colors.map((color) => color.formatHex()),
      pixels: new Uint32Array(bytes.buffer),
    });
  }
  return ramps.get(palette)!;
}

export function rampStep(scale: ColorScale, value: number): number {
  return STEPS + Math.round(STEPS * placeOn(scale, value));
}

export function colorOf(scale: ColorScale, value: number, palette: Palette): string {
  return rampOf(palette).css[rampStep(scale, value)];
}

/** A text colour that can be read on a value's colour. */
export function inkOn(scale: ColorScale, value: number, palette: Palette): string {
  return Math.abs(placeOn(scale, value)) > 0.62 ? palette.surface : palette.ink;
}

/** Round values to label a legend with, about `count` of them. */
export function legendTicks({ max, decades, positive }: ColorScale, count: number): number[] {
  if (max === 0) return [0];
  if (!decades)
    return scaleLinear()
      .domain([positive ? 0 : -max, max])
      .ticks(count);
  const stride = Math.ceil(decades / (positive ? count : count / 2));
  const ticks = [0];
  // The lowest fifth gets no labels, because they would overlap the label of zero.
  for (
    let power = Math.floor(Math.log10(max));
    10 ** power > max / 10 ** (0.8 * decades);
    power -= stride
  ) {
    ticks.push(Number(`1e${power}`), ...(positive ? [] : [Number(`-1e${power}`)]));
  }
  return ticks;
}
