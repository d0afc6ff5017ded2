import type { EdgeEnds } from '../../../network/document';
import type { Point } from '../../../network/positions';
import { NODE_RADIUS } from '../../kit/graph/scene';

const CLEARANCE = NODE_RADIUS + 10;
const PAIR_BEND = 22;
/** Bends to try, as shares of the edge's length. */
const ARCS = [0, -0.15, 0.15, -0.25, 0.25, -0.35, 0.35, -0.5, 0.5];

const MOST_ROUTED_NODES = 60;

/** The nodes that edges go around. Among many, no way is clear, so edges stay straight. */
export function obstaclesAmong(positions: ReadonlyMap<string, Point>): Point[] {
  return positions.size <= MOST_ROUTED_NODES ? [...positions.values()] : [];
}

/** The bend that keeps an edge clear of its reverse edge and of the nodes in its path. */
export function bendOf(
  from: Point,
  to: Point,
  twoWay: boolean,
  obstacles: readonly Point[],
): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  const clears = (bend: number): boolean =>
    obstacles.every(({ x, y }) => {
      const along = ((x - from.x) * dx + (y - from.y) * dy) / (length * length);
      if (!(along > 0.02 && along < 0.98)) return true;
      const across = ((y - from.y) * dx - (x - from.x) * dy) / length;
      // A quadratic curve lies 2t(1 − t) of its bend from the chord.
      return Math.abs(2 * along * (1 - along) * bend - across) > CLEARANCE;
    });
  const plain = twoWay ? -PAIR_BEND : 0;
  const arc = ARCS.find((share) => (share <= 0 || !twoWay) && clears(plain + share * length));
  return Math.round(plain + (arc ?? 0) * length);
}

/** The direction from a point that is furthest from those taken, leaning to the preferred one. */
function freeDirection(taken: readonly number[], preferred: number): number {
  const apart = (a: number, b: number): number => Math.acos(Math.cos(a - b));
  const room = (angle: number): number =>
    taken.reduce((least, other) => Math.min(least, apart(angle, other)), Math.PI / 2) -
    0.01 * apart(angle, preferred);
  const candidates = Array.from({ length: 16 }, (_, k) => (k * Math.PI) / 8);
  return candidates.reduce((best, angle) => (room(angle) > room(best) ? angle : best));
}

/** Gives a loop or an input a direction from its node, which is then taken. */
export type DirectionClaim = (node: string, preferred: number) => number;

export function directionClaims(
  edges: readonly EdgeEnds[],
  positions: ReadonlyMap<string, Point>,
): DirectionClaim {
  const taken = new Map([...positions.keys()].map((id) => [id, [] as number[]]));
  for (const { source, target } of edges) {
    if (source === target) continue;
    const direction = directionTo(positions.get(source)!, positions.get(target)!);
    taken.get(source)!.push(direction);
    taken.get(target)!.push(direction + Math.PI);
  }
  return (node, preferred) => {
    const direction = freeDirection(taken.get(node)!, preferred);
    taken.get(node)!.push(direction);
    return direction;
  };
}

export function directionTo(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}
