import type { Point } from '../../../network/positions';
import type { SceneEdge } from '../../kit/graph/scene';
import { path, short } from './svg';

const LOOP_REACH = 68;
const LOOP_SPREAD = 0.5;

/** A curve from rim to rim: its ends, and its one or two control points. */
export interface Course {
  start: Point;
  controls: Point[];
  end: Point;
}

const at = ({ x, y }: Point): string => `${short(x)} ${short(y)}`;

function along(from: Point, angle: number, distance: number): Point {
  return { x: from.x + distance * Math.cos(angle), y: from.y + distance * Math.sin(angle) };
}

function towards(from: Point, to: Point, distance: number): Point {
  return along(from, Math.atan2(to.y - from.y, to.x - from.x), distance);
}

/** A node as an edge's end: `radius` reaches to where the edge stops. */
export interface End extends Point {
  radius: number;
}

export function courseOf({ bend, loop }: SceneEdge, from: End, to: End, zoom: number): Course {
  const centre = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const right = Math.atan2(to.y - from.y, to.x - from.x) + Math.PI / 2;
  const reach = Math.max(zoom * LOOP_REACH, 3 * from.radius);
  const controls =
    loop === undefined
      ? [along(centre, right, zoom * bend)]
      : [loop + LOOP_SPREAD, loop - LOOP_SPREAD].map((angle) => along(from, angle, reach));
  return {
    start: towards(from, controls[0], from.radius),
    controls,
    end: towards(to, controls.at(-1)!, to.radius),
  };
}

export interface Stroke {
  color: string;
  width: number;
  opacity?: number;
  headColor?: string;
  /** It ends in a bar, not an arrow. */
  negative?: boolean;
  /** It has no arrowhead, and a bar at both ends if it is negative. */
  undirected?: boolean;
  dashes?: number[];
  /** A wider line beneath, for an edge that is too pale by itself or is singled out. */
  casing?: { color: string; width: number; opacity?: number };
}

/** Heads are plain shapes, since editors draw SVG markers each in their own way. */
export function arrow({ start, controls, end }: Course, stroke: Stroke): string {
  const { color, width, opacity, headColor = color, negative, undirected, dashes, casing } = stroke;
  const [length, halfWidth] = negative ? [2, 3 + width] : [3.5 + 1.8 * width, 1.6 + width];
  const headAt = (tip: Point, control: Point): { base: Point; shape: string } => {
    const heading = Math.atan2(tip.y - control.y, tip.x - control.x);
    const across = (point: Point): Point[] =>
      [1, -1].map((side) => along(point, heading + (side * Math.PI) / 2, halfWidth));
    const corners = [
      ...across(along(tip, heading, -length)),
      ...(negative ? across(tip).reverse() : [tip]),
    ];
    return { base: along(tip, heading, 0.2 - length), shape: `M${corners.map(at).join('L')}z` };
  };
  const head = undirected && !negative ? undefined : headAt(end, controls.at(-1)!);
  const tail = undirected && negative ? headAt(start, controls[0]) : undefined;
  const points = [...controls, head?.base ?? end].map(at).join(' ');
  const d = `M${at(tail?.base ?? start)}${controls.length > 1 ? 'C' : 'Q'}${points}`;
  const line = (pen: NonNullable<Stroke['casing']>): string =>
    path(d, {
      fill: 'none',
      stroke: pen.color,
      'stroke-width': pen.width,
      'stroke-opacity': pen.opacity,
      'stroke-dasharray': dashes?.map(short).join(' '),
    });
  return [
    casing ? line(casing) : '',
    line({ color, width, opacity }),
    path((head?.shape ?? '') + (tail?.shape ?? ''), { fill: headColor, 'fill-opacity': opacity }),
  ].join('');
}
