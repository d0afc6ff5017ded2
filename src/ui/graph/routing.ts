import type { Point } from '../../network/positions';
import { NODE_RADIUS } from './scene';

const CLEARANCE = NODE_RADIUS + 10;
const PAIR_BEND = 22;

/** The bend that keeps an edge off its twin the other way, and off the nodes in its path. */
export function bendOf(
  from: Point,
  to: Point,
  twoWay: boolean,
  obstacles: readonly Point[],
): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  const inTheWay = obstacles.flatMap(({ x, y }) => {
    const along = ((x - from.x) * dx + (y - from.y) * dy) / length ** 2;
    const across = ((y - from.y) * dx - (x - from.x) * dy) / length;
    return along > 0.02 && along < 0.98 ? [{ along, across }] : [];
  });
  // A quadratic curve lies 2t(1 − t) of its bend from the chord.
  const clears = (bend: number): boolean =>
    inTheWay.every(
      ({ along, across }) => Math.abs(2 * along * (1 - along) * bend - across) > CLEARANCE,
    );
  const plain = twoWay ? -PAIR_BEND : 0;
  const arcs = [0.15, 0.25, 0.35, 0.5].flatMap((share) => (twoWay ? [-share] : [-share, share]));
  return Math.round([plain, ...arcs.map((share) => plain + share * length)].find(clears) ?? plain);
}

/** The direction from a point that is furthest from those taken, leaning to the preferred one. */
export function freeDirection(taken: readonly number[], preferred: number): number {
  const apart = (a: number, b: number): number => Math.acos(Math.cos(a - b));
  const room = (angle: number): number =>
    taken.reduce((least, other) => Math.min(least, apart(angle, other)), Math.PI / 2) -
    0.01 * apart(angle, preferred);
  const candidates = Array.from({ length: 16 }, (_, k) => (k * Math.PI) / 8);
  return candidates.reduce((best, angle) => (room(angle) > room(best) ? angle : best));
}

export function directionTo(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}
