import { rgb } from 'd3-color';
import type { Annotations, Data, Shape } from 'plotly.js';
import type { Interval } from '../../../api/analysis';
import { knownRanges, valueOnCurve, type CurvePoint } from '../../../api/curve';
import type { Palette } from '../../kit/theme/palette';
import { dotTrace, plotText, type Plotter } from '../../kit/chart/plot';
import { titleOf } from '../../kit/text/metrics';
import { formatBound, formatNumber } from '../../kit/text/numbers';
import { baseValueOf, type EdgeStudy } from './edge-study';
import { unstableParts } from './stable-weights';

const DASHES = ['dot', 'dashdot', 'longdash', 'longdashdot'] as const;

/** The heights are read at this many evenly spaced weights, since the points crowd near a pole. */
const HEIGHT_SAMPLES = 101;

/** The range of the vertical axis. A pole or a steep rise must not flatten the rest of the span. */
export function heightRange(
  study: EdgeStudy,
  [from, to]: Interval,
  reach?: number,
): Interval | undefined {
  const evenly = Array.from({ length: HEIGHT_SAMPLES }, (_, k) =>
    valueOnCurve(study.curve, from + ((to - from) * k) / (HEIGHT_SAMPLES - 1)),
  ).flatMap((found) => found?.value ?? []);
  const inView = study.curve.flatMap(({ added, outcome }) =>
    outcome.ok && from <= added && added <= to ? outcome.value : [],
  );
  const values = (evenly.length > HEIGHT_SAMPLES / 10 ? evenly : inView).sort((a, b) => a - b);
  const base = from <= 0 && 0 <= to ? baseValueOf(study) : undefined;
  if (values.length < 2) return undefined;
  const quantile = (share: number): number => values[Math.round(share * (values.length - 1))];
  const middle = base?.ok ? base.value : quantile(0.5);
  const spread = Math.max(quantile(0.75) - quantile(0.25), Math.abs(quantile(0.5) - middle));
  const lowestBound = study.bounds?.ok
    ? Math.min(
        ...study.bounds.curves.flatMap(({ values }) => values.filter((value) => value !== null)),
      )
    : middle;
  const kept = [
    Math.max(values[0], middle - 4 * spread),
    Math.min(quantile(1), middle + 4 * spread),
    reach ?? middle,
    middle + 3 * (lowestBound - middle),
  ].filter(Number.isFinite);
  const [low, high] = [Math.min(...kept), Math.max(...kept)];
  const pad = 0.1 * (high - low || Math.abs(middle) || 1);
  return [low - pad, high + 2 * pad];
}

/** The curve's points, with a break wherever the chord is not known to lie close to the truth. */
function curveTrace(curve: readonly CurvePoint[], palette: Palette, typeScale: number): Data {
  const drawn = curve.flatMap(({ added, outcome, chordError }, k) => {
    const gap = { x: added, y: null, text: '', size: 0 };
    if (!outcome.ok) return [gap];
    const isAlone = chordError === undefined && curve[k - 1]?.chordError === undefined;
    const text = formatNumber(outcome.value, outcome.digits);
    const point = { x: added, y: outcome.value, text, size: isAlone ? 3 * typeScale : 0 };
    return chordError === undefined ? [point, gap] : [point];
  });
  return {
    name: 'True value',
    x: drawn.map(({ x }) => x),
    y: drawn.map(({ y }) => y),
    text: drawn.map(({ text }) => text),
    mode: drawn.some(({ size }) => size > 0) ? 'lines+markers' : 'lines',
    marker: { size: drawn.map(({ size }) => size), opacity: 1, line: { width: 0 } },
    line: { color: palette.ink, width: 2 * typeScale },
    hovertemplate: 'add %{x:.3~g}: %{text}<extra></extra>',
  };
}

/** The metric against added weight, with the tangent, the guaranteed band and the exact limits. */
export function curvePlot(
  study: EdgeStudy,
  edge: string,
  span: [number, number],
  /** A height that must be in view. */
  reach?: number,
): Plotter {
  return (palette, typeScale) => {
    const { curve, limits, bounds, slope } = study;
    const x = curve.map(({ added }) => added);
    const base = baseValueOf(study);
    const traces = [curveTrace(curve, palette, typeScale)];
    if (base?.ok && slope && slope.digits >= 1) {
      const y = span.map((added) => base.value + slope.value * added);
      traces.push({
        name: 'ECM’s tangent',
        x: span,
        y,
        mode: 'lines',
        line: { color: palette.accent, width: 1.5 * typeScale, dash: 'dash' },
        hoverinfo: 'skip',
      });
    }
    if (bounds?.ok) {
      bounds.curves.forEach(({ name, values }, k) => {
        const line = {
          color: palette.muted,
          width: 1.25 * typeScale,
          dash: DASHES[k % DASHES.length],
        };
        if (values.some((value) => value !== null))
          traces.push({
            name,
            x,
            y: values,
            mode: 'lines',
            line,
            text: values.map((value) => (value === null ? '' : formatBound('up', value))),
            hovertemplate: `${name}: %{text}<extra></extra>`,
          });
      });
    }
    if (base?.ok) traces.push(dotTrace({ x: 0, y: base.value }, palette.ink, palette, typeScale));

    const shapes: Partial<Shape>[] = [];
    const annotations: Partial<Annotations>[] = [];
    const band = (x0: number, x1: number, fillcolor: string): void =>
      void shapes.push({
        type: 'rect',
        yref: 'paper',
        x0,
        x1,
        y0: 0,
        y1: 1,
        fillcolor,
        opacity: 0.1,
        line: { width: 0 },
        layer: 'below',
      });
    // A curve can pass anywhere, so it fades behind a label and can still be followed.
    const bgcolor = rgb(palette.surface).copy({ opacity: 0.85 }).formatRgb();
    const note = (text: string, color: string, place: Partial<Annotations>): void =>
      void annotations.push({
        text,
        yref: 'paper',
        showarrow: false,
        font: { color },
        bgcolor,
        ...place,
      });
    if (limits.guaranteed && -limits.guaranteed < span[1] && span[0] < limits.guaranteed) {
      const [x0, x1] = [
        Math.max(span[0], -limits.guaranteed),
        Math.min(span[1], limits.guaranteed),
      ];
      band(x0, x1, palette.good);
      note('guaranteed stable', palette.good, { x: (x0 + x1) / 2, y: 1, yanchor: 'top' });
    }
    for (const part of unstableParts(limits, span)) band(...part, palette.danger);
    const ranges = knownRanges(limits);
    for (const [low, high] of ranges) {
      const [x0, x1] = [Math.max(span[0], low), Math.min(span[1], high)];
      if (x0 < x1 && (low >= 0 || high <= 0))
        note('stable', palette.good, { x: (x0 + x1) / 2, y: 1, yanchor: 'top' });
    }
    ranges.flat().forEach((limit, k) => {
      if (limit < span[0] || limit > span[1]) return;
      const side = k % 2;
      shapes.push({
        type: 'line',
        yref: 'paper',
        x0: limit,
        x1: limit,
        y0: 0,
        y1: 1,
        line: { color: palette.danger, width: 1.25 * typeScale },
      });
      // A narrow range has no room for its labels.
      const [low, high] = ranges[k >> 1];
      if (high - low < 0.15 * (span[1] - span[0])) return;
      note('exact limit', palette.danger, {
        x: limit,
        y: 0,
        yanchor: 'bottom',
        xanchor: side ? 'right' : 'left',
        xshift: side ? -1 : 1,
        textangle: '-90',
      });
    });

    return {
      traces,
      layout: {
        shapes,
        annotations,
        showlegend: true,
        hovermode: 'closest',
        xaxis: {
          title: { text: `Weight added to ${plotText(edge)}` },
          range: span,
          showgrid: false,
        },
        yaxis: {
          title: { text: titleOf(study.objective) },
          range: heightRange(study, span, reach),
          zeroline: false,
        },
      },
    };
  };
}
