import type { Point } from '../../../network/positions';
import { INPUT_RADIUS, NODE_RADIUS, type SceneEdge, type SceneNode } from '../../kit/graph/scene';
import { short, tag } from './svg';

const LOOP_REACH = 68;
const LOOP_SPREAD = 0.5;

/** A curve from rim to rim: its ends, its one or two control points, and where its label goes. */
export interface Course {
  start: Point;
  controls: Point[];
  end: Point;
  middle: Point;
}

const at = ({ x, y }: Point): string => `${short(x)} ${short(y)}`;

function along(from: Point, angle: number, distance: number): Point {
  return { x: from.x + distance * Math.cos(angle), y: from.y + distance * Math.sin(angle) };
}

function towards(from: Point, to: Point, distance: number): Point {
  return along(from, Math.atan2(to.y - from.y, to.x - from.x), distance);
}

export function courseOf({ bend, loop }: SceneEdge, from: SceneNode, to: SceneNode): Course {
  const [startGap, endGap] = [
    from.kind === 'input' ? INPUT_RADIUS - 2 : NODE_RADIUS,
    NODE_RADIUS + 3,
  ];
  if (loop !== undefined) {
    const controls = [loop + LOOP_SPREAD, loop - LOOP_SPREAD].map((a) =>
      along(from, a, LOOP_REACH),
    );
    const [start, end] = [towards(from, controls[0], startGap), towards(to, controls[1], endGap)];
    return { start, controls, end, middle: along(from, loop, 0.72 * LOOP_REACH) };
  }
  const centre = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const right = Math.atan2(to.y - from.y, to.x - from.x) + Math.PI / 2;
  const control = along(centre, right, bend);
  const [start, end] = [towards(from, control, startGap), towards(to, control, endGap)];
  const half = (axis: 'x' | 'y'): number => (start[axis] + 2 * control[axis] + end[axis]) / 4;
  return { start, controls: [control], end, middle: { x: half('x'), y: half('y') } };
}

export interface Stroke {
  color: string;
  width: number;
  /** It ends in a bar, not an arrow. */
  negative?: boolean;
  /** It has no arrowhead. */
  undirected?: boolean;
  dashed?: boolean;
  /** The colour of a thin casing, for a line that is too pale by itself. */
  casing?: string;
}

/** Heads are plain shapes, since editors draw SVG markers each in their own way. */
export function arrow({ start, controls, end }: Omit<Course, 'middle'>, stroke: Stroke): string {
  const { color, width, negative, dashed, casing } = stroke;
  const last = controls.at(-1)!;
  const heading = Math.atan2(end.y - last.y, end.x - last.x);
  const [length, halfWidth] = negative ? [2.5, 4.5 + width] : [5 + 1.8 * width, 2.4 + width];
  const isHeadless = stroke.undirected && !negative;
  const base = along(end, heading, isHeadless ? 0 : -length);
  const corners = (point: Point): Point[] =>
    [1, -1].map((side) => along(point, heading + (side * Math.PI) / 2, halfWidth));
  const head = [...corners(base), ...(negative ? corners(end).reverse() : [end])];
  const points = [...controls, along(base, heading, 0.5)].map(at).join(' ');
  const line = {
    d: `M${at(start)}${controls.length > 1 ? 'C' : 'Q'}${points}`,
    fill: 'none',
    'stroke-dasharray': dashed ? '7 5' : undefined,
  };
  return [
    casing ? tag('path', { ...line, stroke: casing, 'stroke-width': width + 1.2 }) : '',
    tag('path', { ...line, stroke: color, 'stroke-width': width }),
    isHeadless ? '' : tag('path', { d: `M${head.map(at).join('L')}z`, fill: casing ?? color }),
  ].join('');
}
