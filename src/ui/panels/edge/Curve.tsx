import { MoveHorizontal, Undo2, ZoomIn, ZoomOut } from 'lucide-react';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { Interval } from '../../../api/analysis';
import { widestView } from '../../../api/curve';
import type { Point } from '../../../network/positions';
import { useValueFromCurve } from '../../../state/curve-value';
import { useResult } from '../../../state/results';
import { useSelection } from '../../../state/selection';
import { Chart } from '../../kit/chart/Chart';
import { IconButton } from '../../kit/controls/Button';
import { Message } from '../../kit/controls/Message';
import { curvePlot, heightRange } from './curve-plot';
import type { EdgeStudy } from './edge-study';

/** The view may be this many times narrower than it opens, or wider than the whole stable range. */
const MOST_ZOOM = 1000;

/**
 * The weight being tried and the metric there. Where the curve has no value, the marker stays put
 * until the engine answers.
 */
function useTriedPoint(): Point | undefined {
  const added = useSelection((selection) => selection.added);
  const result = useResult('value');
  const fromCurve = useValueFromCurve(!result?.current);
  const tried = fromCurve ?? result?.value;
  const [point, setPoint] = useState<Point>();
  const y = added !== 0 && tried?.ok ? tried.value : undefined;
  const isKnown = added === 0 || result?.current || fromCurve;
  if (isKnown && (point?.y !== y || (point && point.x !== added)))
    setPoint(y === undefined ? undefined : { x: added, y });
  return point;
}

interface CurveProps {
  study: EdgeStudy;
  edgeName: string;
  span: Interval;
  /** Undefined stands for the opening span. */
  onSpan(span: Interval | undefined): void;
  stale: boolean;
  isDrawing: boolean;
}

export function Curve({
  study,
  edgeName,
  span,
  onSpan,
  stale,
  isDrawing,
}: CurveProps): ReactElement {
  const { curve, opening, limits } = study;
  const tried = useTriedPoint();
  const marker = tried && span[0] <= tried.x && tried.x <= span[1] ? tried : undefined;
  const [low, high] = useMemo(
    () => heightRange(study, span) ?? [-Infinity, Infinity],
    [study, span],
  );
  const reach = marker && (marker.y < low || marker.y > high) ? marker.y : undefined;
  const plot = useMemo(
    () => curvePlot(study, edgeName, span, reach),
    [study, edgeName, span, reach],
  );
  const whole = useMemo(() => widestView(opening, limits), [opening, limits]);
  const zoom = useCallback(
    (factor: number, about: number) => {
      const width = factor * widthOf(span);
      if (width < widthOf(opening) / MOST_ZOOM || width > widthOf(whole) * MOST_ZOOM) return;
      onSpan([about + factor * (span[0] - about), about + factor * (span[1] - about)]);
    },
    [span, opening, whole, onSpan],
  );

  const present = curve.find(({ added }) => added === 0)?.outcome;
  if (!isDrawing && present?.ok === false && curve.every(({ outcome }) => !outcome.ok))
    return <Message>There is no curve. {present.problem.message}</Message>;
  const centre = Math.max(span[0], Math.min(span[1], marker?.x ?? 0));
  const isOpening = span.every((end, side) => end === opening[side]);
  return (
    <div className="edge-curve">
      <Chart
        name="The metric against added weight"
        plot={plot}
        stale={stale || curve.length < 2}
        marker={marker}
        onZoom={zoom}
      />
      <div className="edge-zoom">
        {!isOpening && (
          <IconButton
            label="Reset the curve’s zoom"
            icon={Undo2}
            onClick={() => onSpan(undefined)}
          />
        )}
        {widthOf(whole) > widthOf(opening) && (
          <IconButton
            label="Show the whole stable range"
            icon={MoveHorizontal}
            onClick={() => onSpan(whole)}
          />
        )}
        <IconButton
          label="Widen the curve’s range"
          icon={ZoomOut}
          onClick={() => zoom(2, centre)}
        />
        <IconButton
          label="Narrow the curve’s range"
          icon={ZoomIn}
          onClick={() => zoom(1 / 2, centre)}
        />
      </div>
    </div>
  );
}

function widthOf([low, high]: Interval): number {
  return high - low;
}
