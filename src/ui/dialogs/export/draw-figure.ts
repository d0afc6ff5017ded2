import type { Figure } from '../../kit/hooks/use-figure';
import { graphFigure } from './graph-figure';
import { heatmapFigure } from './heatmap-figure';
import { FIGURE_FONT, type Drawing } from './svg';

const CHART = { width: 720, height: 450 };
/**
 * The pixels on a PNG's longer side. That is 300 dots an inch at 30 cm, and fits every browser's
 * canvas.
 */
const PNG_PIXELS = 3600;

export async function drawFigure(figure: Figure): Promise<Drawing> {
  if (figure.kind === 'graph') return graphFigure(figure.name, figure.scene);
  if (figure.kind === 'heatmap') return heatmapFigure(figure.name, figure.data);
  const svg = await figure.toSvg(CHART.width, CHART.height);
  const refonted = svg.replace(/(<[^<>]*\bstyle="[^"]*font-family: )[^;"]*/g, `$1${FIGURE_FONT}`);
  return { svg: refonted, ...CHART };
}

export function svgBlob({ svg }: Drawing): Blob {
  return new Blob([svg], { type: 'image/svg+xml' });
}

export async function pngBlob(drawing: Drawing): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svgBlob(drawing));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const zoom = PNG_PIXELS / Math.max(drawing.width, drawing.height);
  const canvas = new OffscreenCanvas(
    Math.round(zoom * drawing.width),
    Math.round(zoom * drawing.height),
  );
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
