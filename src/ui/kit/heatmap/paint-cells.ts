import { inkOn } from '../theme/color-scale';
import { FONT, type Palette } from '../theme/palette';
import { visibleRange, type Viewport } from './geometry';
import { isNeutral, type HeatmapData } from './heatmap-data';

/** Below this many pixels a cell has no room for anything but its colour. */
export const DETAIL_CELL = 6;

/** Below this many pixels an outline would hide much of its cell's colour. */
export const OUTLINED_CELL = 9;

export interface Painting {
  data: HeatmapData;
  viewport: Viewport;
  image: HTMLCanvasElement;
  block: number;
  palette: Palette;
  typeScale: number;
}

type Context = CanvasRenderingContext2D;

function forEachVisible(
  { data, viewport }: Painting,
  visit: (entry: number, x: number, y: number) => void,
): void {
  const [top, bottom] = visibleRange(viewport.y, viewport.side);
  const [left, right] = visibleRange(viewport.x, viewport.side);
  const [x, y] = [viewport.x(0), viewport.y(0)];
  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) {
      visit(row * data.matrix.cols + column, x + column * viewport.cell, y + row * viewport.cell);
    }
  }
}

function paintGrid(context: Context, { viewport, palette }: Painting): void {
  const { x, y, side } = viewport;
  context.fillStyle = palette.line;
  for (let [k, end] = visibleRange(x, side); k < end; k++)
    context.fillRect(Math.round(x(k)), 0, 1, side);
  for (let [k, end] = visibleRange(y, side); k < end; k++)
    context.fillRect(0, Math.round(y(k)), side, 1);
}

function paintBlockLines(context: Context, { data, viewport, palette }: Painting): void {
  if (!data.grouping?.blocks) return;
  const { x, y, side } = viewport;
  context.fillStyle = palette.ink;
  context.globalAlpha = 0.5;
  for (const { end } of data.grouping.bands) {
    if (end === data.matrix.rows) continue;
    context.fillRect(Math.round(x(end)), 0, 1, side);
    context.fillRect(0, Math.round(y(end)), side, 1);
  }
  context.globalAlpha = 1;
}

function paintDetails(context: Context, painting: Painting): void {
  const { data, viewport, palette, typeScale } = painting;
  const { cell } = viewport;
  const [dots, hatches, solid, dashed] = Array.from({ length: 4 }, () => new Path2D());
  const inset = cell > 20 ? 2 : 1;
  forEachVisible(painting, (entry, x, y) => {
    const [value, weight] = [data.matrix.data[entry], data.outlines?.data[entry] ?? 0];
    if (!Number.isFinite(value)) {
      hatches.moveTo(x, y + cell);
      hatches.lineTo(x + cell, y);
    } else if (value !== 0 && !data.scale) {
      dots.moveTo(x + 0.7 * cell, y + cell / 2);
      dots.arc(x + cell / 2, y + cell / 2, 0.2 * cell, 0, 2 * Math.PI);
    }
    if (weight !== 0 && cell >= OUTLINED_CELL)
      (weight > 0 ? solid : dashed).rect(
        x + inset + 0.5,
        y + inset + 0.5,
        cell - 2 * inset,
        cell - 2 * inset,
      );
  });
  context.fillStyle = palette.ink;
  context.fill(dots);
  context.strokeStyle = palette.outline;
  context.stroke(hatches);
  context.strokeStyle = palette.ink;
  context.lineWidth = (cell > 20 ? 1.25 : 0.75) * typeScale;
  context.globalAlpha = cell > 20 ? 0.85 : 0.4;
  context.stroke(solid);
  context.setLineDash([3, 2]);
  context.stroke(dashed);
  context.globalAlpha = 1;
}

function paintText(context: Context, painting: Painting): void {
  const { data, viewport, palette, typeScale } = painting;
  const { matrix, scale, cellText } = data;
  const { cell } = viewport;
  if (!cellText || !scale || cell < 30 * typeScale) return;
  context.font = `${Math.min(13 * typeScale, cell / 3.4)}px ${FONT}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  forEachVisible(painting, (entry, x, y) => {
    const value = matrix.data[entry];
    if (value === 0 || isNeutral(data, entry)) return;
    context.fillStyle = Number.isFinite(value) ? inkOn(scale, value, palette) : palette.muted;
    context.fillText(cellText(value), x + cell / 2, y + cell / 2 + 1, cell - 8);
  });
}

export function paintCells(canvas: HTMLCanvasElement, painting: Painting): void {
  const { data, viewport, image, block, palette } = painting;
  const { cell, side } = viewport;
  // Setting the size clears the canvas and its state too.
  canvas.width = canvas.height = Math.round(side * devicePixelRatio);
  const context = canvas.getContext('2d')!;
  context.scale(devicePixelRatio, devicePixelRatio);

  context.fillStyle = palette.accentSoft;
  const shaded = data.shading?.where.data;
  if (shaded)
    forEachVisible(
      painting,
      (entry, x, y) => shaded[entry] !== 0 && context.fillRect(x, y, cell, cell),
    );

  if (data.scale || cell < DETAIL_CELL) {
    const extent = image.width * block * cell;
    context.imageSmoothingEnabled = false;
    context.drawImage(image, viewport.x(0), viewport.y(0), extent, extent);
  }
  if (cell >= 2 * DETAIL_CELL) paintGrid(context, painting);
  paintBlockLines(context, painting);
  if (cell < DETAIL_CELL) return;
  paintDetails(context, painting);
  paintText(context, painting);
}
