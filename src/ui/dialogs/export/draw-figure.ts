import { xml } from '../../../api/files';
import type { Figure } from '../../kit/hooks/use-figure';
import { LIGHT } from '../../kit/theme/palette';
import { captionOf, type Circumstances } from './caption';
import { FONT_FEATURES, FONT_SIZE } from './font';
import { graphPicture } from './graph-figure';
import { heatmapPicture } from './heatmap-figure';
import { paragraph } from './legend';
import { MARGIN, millimetresPerUnit, roomOf, type PrintSize } from './print-size';
import { group, short, tag, type Picture } from './svg';

/** Helvetica and Arial are narrower than Inter, so names stay apart in a program that lacks it. */
const FONT_FAMILY = 'Inter, Helvetica, Arial, sans-serif';
const CHART_ASPECT = 0.66;
const BLOCK_GAP = 0.7 * FONT_SIZE;

export interface Drawing {
  /** It names its font, and does not hold it. */
  svg: string;
  caption: string;
  /** In millimetres. */
  width: number;
  height: number;
}

async function pictureOf(figure: Figure, width: number): Promise<Picture> {
  if (figure.kind === 'graph') return graphPicture(figure.scene, width);
  if (figure.kind === 'heatmap') return heatmapPicture(figure, width);
  const height = Math.round(CHART_ASPECT * width);
  const svg = await figure.toSvg(Math.floor(width), height);
  // Without a font of its own, the chart's text has that of the figure.
  const part = svg.replace(/(<[^<>]*\bstyle="[^"]*)font-family: [^;"]*;?/g, '$1');
  return { blocks: [{ parts: [part], height }], title: figure.name, remarks: [] };
}

/** The font must have been loaded. The caption is the SVG's description, also if it is not printed. */
export async function drawFigure(
  figure: Figure,
  circumstances: Circumstances,
  size: PrintSize,
  printsCaption: boolean,
): Promise<Drawing> {
  const room = roomOf(size);
  const picture = await pictureOf(figure, room);
  const caption = captionOf(figure, picture, circumstances);
  const blocks = [...picture.blocks, ...(printsCaption ? [paragraph(caption, room, 'start')] : [])];
  let top = MARGIN;
  const parts = blocks.flatMap(({ parts, height }) => {
    if (height === 0) return [];
    const placed = group(MARGIN, top, parts);
    top += height + BLOCK_GAP;
    return placed;
  });
  const page = { width: room + 2 * MARGIN, height: top - BLOCK_GAP + MARGIN };
  const height = short(page.height * millimetresPerUnit(size));
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: `${size.width}mm`,
    height: `${height}mm`,
    viewBox: `0 0 ${short(page.width)} ${short(page.height)}`,
    'font-family': FONT_FAMILY,
    'font-size': FONT_SIZE,
    'text-rendering': 'geometricPrecision',
  };
  const head = [
    xml`<title>${figure.name}</title>`,
    xml`<desc>${caption}</desc>`,
    tag('rect', { ...page, fill: LIGHT.surface }),
  ];
  const svg = tag('svg', root, [...head, ...parts].join('\n'));
  return { svg, caption, width: size.width, height };
}

/** The SVG with its font inside, so that it looks the same in any browser. `font` is in base 64. */
export function withFont({ svg }: Drawing, font: string): string {
  const face = `@font-face{font-family:Inter;src:url(data:font/ttf;base64,${font})}`;
  const style = `<style>${face}text{font-feature-settings:${FONT_FEATURES}}</style>`;
  return svg.replace(/<\/svg>$/, `\n${style}</svg>`);
}
