import { rgb } from 'd3-color';
import { rampOf, rampStep } from '../theme/color-scale';
import type { Palette } from '../theme/palette';
import { NEUTRAL_OPACITY, type HeatmapData } from './heatmap-data';

function pixelOf(color: string, alpha = 255): number {
  const { r, g, b } = rgb(color);
  return new Uint32Array(new Uint8ClampedArray([r, g, b, alpha]).buffer)[0];
}

/**
 * One pixel for each square of `block` cells a side. A pixel shows the largest of its entries,
 * since the few that matter in a large matrix would vanish in an average.
 */
export function cellImage(
  { matrix, scale, neutralDiagonal }: HeatmapData,
  block: number,
  palette: Palette,
): HTMLCanvasElement {
  const { rows: n, data } = matrix;
  const size = Math.ceil(n / block);
  let peaks = data;
  if (block > 1) {
    peaks = new Float64Array(size * size);
    for (let row = 0; row < n; row++) {
      const start = Math.floor(row / block) * size;
      for (let column = 0; column < n; column++) {
        if (neutralDiagonal && row === column) continue;
        const at = start + Math.floor(column / block);
        const value = data[row * n + column];
        if (!(Math.abs(value) <= Math.abs(peaks[at])) && (value < Infinity || peaks[at] === 0))
          peaks[at] = value;
      }
    }
  }

  const image = new ImageData(size, size);
  const pixels = new Uint32Array(image.data.buffer);
  const [ramp, dot, hatched] = [
    rampOf(palette).pixels,
    pixelOf(palette.ink),
    pixelOf(palette.outline, 60),
  ];
  for (let k = 0; k < peaks.length; k++) {
    const value = peaks[k];
    if (value !== 0)
      pixels[k] = !Number.isFinite(value) ? hatched : scale ? ramp[rampStep(scale, value)] : dot;
  }
  if (neutralDiagonal) {
    const grey = pixelOf(palette.outline, 255 * NEUTRAL_OPACITY);
    for (let k = 0; k < n; k++) {
      const at = Math.floor(k / block) * (size + 1);
      // If other cells share this pixel, it shows their values instead.
      if (data[k * (n + 1)] !== 0 && (block === 1 || peaks[at] === 0)) pixels[at] = grey;
    }
  }
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}
