// When a chart is small or its type is large, labels are dropped to leave room for the plot.
import type { Layout, LayoutAxis } from 'plotly.js';

// These sizes are in multiples of the type size. They were chosen by appearance.

/** The least height of the plotting area for which the legend, and then the title below, is kept. */
const LEAST_HEIGHT = { legend: 7, title: 5 };
/** The room for one tick label, with its gap, and the room that the margins take from an axis. */
const TICK_ROOM = { x: 4.5, y: 2 };
const MARGINS = { x: 6, y: 5 };
/** Plotly allows at least this many ticks, however short the axis. */
const USUAL_TICKS = 5;

/** Asks for fewer ticks on an axis that is too short for the usual number. */
export function withFittingTicks(layout: Partial<Layout>): Partial<Layout> {
  const fit = (axis: 'x' | 'y', pixels = Infinity): Partial<LayoutAxis> | undefined => {
    const own = layout[`${axis}axis`];
    const room = (pixels / (layout.font?.size ?? 1) - MARGINS[axis]) / TICK_ROOM[axis];
    return room < USUAL_TICKS ? { ...own, nticks: Math.max(3, Math.floor(room) + 1) } : own;
  };
  return { ...layout, xaxis: fit('x', layout.width), yaxis: fit('y', layout.height) };
}

/** The layout without the next label that has to go, or undefined if the chart as drawn has room. */
export function withLabelFolded(
  layout: Partial<Layout>,
  chart: HTMLElement,
): Partial<Layout> | undefined {
  const frame = chart.getBoundingClientRect();
  const boxOf = (selector: string): DOMRect | undefined =>
    chart.querySelector(selector)?.getBoundingClientRect();
  const isClipped = (selector: string): boolean => {
    const box = boxOf(selector);
    return box !== undefined && !encloses(frame, box);
  };
  const height = (boxOf('rect.nsewdrag')?.height ?? Infinity) / (layout.font?.size ?? 1);
  const { showlegend, xaxis, yaxis } = layout;
  if (showlegend && (height < LEAST_HEIGHT.legend || isClipped('.legend .bg')))
    return { ...layout, showlegend: false };
  if (xaxis?.title?.text && (height < LEAST_HEIGHT.title || isClipped('.xtitle')))
    return { ...layout, xaxis: { ...xaxis, title: { text: '' } } };
  if (yaxis?.title?.text && isClipped('.ytitle'))
    return { ...layout, yaxis: { ...yaxis, title: { text: '' } } };
  return undefined;
}

/** Hides each annotation that is clipped, or that would print over an earlier label. */
export function hideCrowdedAnnotations(chart: HTMLElement): void {
  const frame = chart.getBoundingClientRect();
  const labels = chart.querySelectorAll('.legend .bg, .xtitle, .ytitle, .xtick text, .ytick text');
  const taken = [...labels].map((label) => label.getBoundingClientRect());
  for (const annotation of chart.querySelectorAll<SVGElement>('.annotation')) {
    const box = annotation.querySelector('text')?.getBoundingClientRect();
    if (!box) continue;
    const fits = encloses(frame, box) && !taken.some((other) => overlap(other, box));
    annotation.style.visibility = fits ? '' : 'hidden';
    if (fits) taken.push(box);
  }
}

/** A text's box is a little larger than its ink, so boxes may cross by this many pixels. */
const SLACK = 2;

function encloses(outer: DOMRect, inner: DOMRect): boolean {
  const across = Math.max(outer.left - inner.left, inner.right - outer.right);
  return Math.max(across, outer.top - inner.top, inner.bottom - outer.bottom) <= SLACK;
}

function overlap(a: DOMRect, b: DOMRect): boolean {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  return Math.min(across, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top)) > SLACK;
}
