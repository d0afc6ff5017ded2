import type { PlotDatum, PlotlyHTMLElement } from 'plotly.js';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import type { Point } from '../../../network/positions';
import { Boundary } from '../controls/Boundary';
import { useFigure } from '../hooks/use-figure';
import { useSize } from '../hooks/use-size';
import { LIGHT } from '../theme/palette';
import { usePalette, useTypeScale } from '../theme/use-theme';
import './chart.css';
import { hideCrowdedAnnotations, withFittingTicks, withLabelFolded } from './fold-labels';
import { Marker, plotAreaOf, type PlotArea } from './Marker';
import { dotTrace, themedLayout, type Plot, type Plotter } from './plot';

/**
 * Plotly takes longer than a frame to draw, so it waits this long and lets the heatmap repaint
 * first.
 */
const REDRAW_MS = 70;

/** About three notches of a mouse wheel. */
const PIXELS_PER_DOUBLING = 300;

const loadPlotly = async (): Promise<typeof import('plotly.js')> =>
  (await import('plotly.js-basic-dist-min')).default;

/** Draws again without a label for as long as one is clipped or takes the picture's room. */
async function drawFitted(
  Plotly: Awaited<ReturnType<typeof loadPlotly>>,
  element: HTMLElement,
  plot: Plot,
): Promise<PlotlyHTMLElement> {
  // Plotly writes into what it is given.
  const { traces, layout } = structuredClone(plot);
  const chart = await Plotly.react(element, traces, layout, { displayModeBar: false });
  const folded = withLabelFolded(plot.layout, chart);
  if (folded) return drawFitted(Plotly, element, { ...plot, layout: folded });
  hideCrowdedAnnotations(chart);
  return chart;
}

interface ChartProps {
  /** The name that screen readers announce, and that the exported figure gets. */
  name: string;
  plot: Plotter;
  onPick?(point: PlotDatum): void;
  stale?: boolean;
  /** A dot, on linear axes, that moves without a redraw. */
  marker?: Point;
  /** The wheel asks to widen a linear horizontal axis by this factor, keeping `x` in its place. */
  onZoom?(factor: number, x: number): void;
}

/** A Plotly chart (scatter or bar) that fills the room it is given. If it fails, its panel stays. */
export function Chart(props: ChartProps): ReactElement {
  return (
    <Boundary>
      <PlotlyChart {...props} />
    </Boundary>
  );
}

function PlotlyChart({
  name,
  plot,
  onPick,
  stale = false,
  marker,
  onZoom,
}: ChartProps): ReactElement {
  const [palette, typeScale] = [usePalette(), useTypeScale()];
  const { showBoundary } = useErrorBoundary();
  const room = useRef<HTMLDivElement>(null);
  const target = useRef<HTMLDivElement>(null);
  const size = useSize(room);
  const [area, setArea] = useState<PlotArea>();
  const latest = useRef({ plot, onPick, palette, typeScale, size });
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  useEffect(() => {
    latest.current = { ...latest.current, onPick };
  }, [onPick]);

  useEffect(() => {
    latest.current = { ...latest.current, plot, palette, typeScale, size };
    async function draw(): Promise<void> {
      const Plotly = await loadPlotly();
      timer.current = undefined;
      const { plot, palette, typeScale, size } = latest.current;
      if (!target.current || size.width < 20 || size.height < 20) return;
      const { traces, layout } = plot(palette, typeScale);
      const themed = withFittingTicks({ ...themedLayout(layout, palette, typeScale), ...size });
      const chart = await drawFitted(Plotly, target.current, { traces, layout: themed });
      setArea(plotAreaOf(chart));
      chart.removeAllListeners?.('plotly_click');
      chart.on?.('plotly_click', ({ points }) => latest.current.onPick?.(points[0]));
    }
    timer.current ??= setTimeout(() => draw().catch(showBoundary), REDRAW_MS);
  }, [plot, palette, typeScale, size, showBoundary]);

  useEffect(() => {
    const element = target.current!;
    return () => {
      if (element.hasChildNodes()) void loadPlotly().then((Plotly) => Plotly.purge(element));
    };
  }, []);

  useEffect(() => {
    const element = room.current!;
    if (!onZoom || !area) return undefined;
    const zoom = (event: WheelEvent): void => {
      // Where the page scrolls, the wheel alone is left to scroll it.
      if (!event.ctrlKey && document.documentElement.scrollHeight > innerHeight) return;
      event.preventDefault();
      const pixels = event.deltaMode === event.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
      const x = area.x.invert(event.clientX - element.getBoundingClientRect().left);
      onZoom(2 ** (pixels / PIXELS_PER_DOUBLING), x);
    };
    element.addEventListener('wheel', zoom, { passive: false });
    return () => element.removeEventListener('wheel', zoom);
  }, [onZoom, area]);

  async function toSvg(width: number, height: number): Promise<string> {
    const { traces, layout } = structuredClone(plot(LIGHT, 1));
    if (marker) traces.push(dotTrace(marker, LIGHT.accent, LIGHT, 1));
    const figure = { data: traces, layout: themedLayout(layout, LIGHT, 1) };
    const url = await (await loadPlotly()).toImage(figure, { format: 'svg', width, height });
    return decodeURIComponent(url.slice(url.indexOf(',') + 1));
  }
  useFigure(stale ? null : { kind: 'chart', name, toSvg });

  return (
    <div ref={room} className="chart" role="img" aria-label={name} data-stale={stale}>
      <div ref={target} aria-hidden />
      {marker && area && <Marker at={marker} area={area} />}
    </div>
  );
}
