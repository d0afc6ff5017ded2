import type { Matrix } from '../../linalg/matrix';
import { curvatureOf } from './curvature';
import type { Move } from './design';
import type { Space } from './space';
import type { Trial, Trials } from './trials';

const CURVATURE_COST = 4;

/** Takes from each list in turn, and leaves out a move of an edge and sign already taken. */
export function interleave(lists: readonly (readonly Move[])[]): Move[] {
  const taken = new Map<number, Move>();
  const longest = Math.max(0, ...lists.map((list) => list.length));
  for (let rank = 0; rank < longest; rank++) {
    for (const move of lists.flatMap((list) => list[rank] ?? [])) {
      const key = 2 * move.cell + (move.delta > 0 ? 1 : 0);
      if (!taken.has(key)) taken.set(key, move);
    }
  }
  return [...taken.values()];
}

/** A weight w gains slope × w + bend × w², and may take the radius up by at most `headroom`. */
interface GainModel {
  readonly slope?: Matrix;
  readonly bend?: Matrix;
  readonly radius?: { slope: Matrix; headroom: number };
}

/** The moves of at most `size` with the largest gain by the model, best first. */
function leadingMoves(space: Space, size: number, count: number, model: GainModel): Move[] {
  let leaders: (Move & { gain: number })[] = [];
  let toBeat = -Infinity;
  const trim = (): void => {
    leaders = leaders.sort((a, b) => b.gain - a.gain).slice(0, count);
  };
  for (const cell of space.cells) {
    const slope = model.slope ? space.total(model.slope, cell) : 0;
    const bend = model.bend ? space.total(model.bend, cell) : 0;
    const rise = model.radius ? space.total(model.radius.slope, cell) : 0;
    for (const sign of [1, -1]) {
      const peak = bend < 0 && sign * slope > 0 ? Math.abs(slope / (2 * bend)) : size;
      const room = sign * rise > 0 ? model.radius!.headroom / Math.abs(rise) : size;
      const delta = space.clamp(cell, sign * Math.min(size, peak, room));
      const gain = delta * (slope + delta * bend);
      if (Math.abs(delta) > space.negligible && gain > toBeat) leaders.push({ cell, delta, gain });
    }
    if (leaders.length < 4 * count) continue;
    trim();
    toBeat = leaders[count - 1].gain;
  }
  trim();
  return leaders;
}

/** At the radius limit an edge's gradient counts only net of the radius that it uses up. */
function netOfRadius(
  trials: Trials,
  base: Trial,
  gradient: Matrix,
  slope: Matrix,
): Matrix | undefined {
  if (!trials.setting.limit.isBinding(base.excess)) return undefined;
  let [along, length] = [0, 0];
  for (const cell of base.design.cells.length > 0 ? base.design.cells : trials.space.cells) {
    along += trials.space.total(gradient, cell) * trials.space.total(slope, cell);
    length += trials.space.total(slope, cell) ** 2;
  }
  if (!(along > 0)) return undefined;
  const price = along / length;
  return { ...slope, data: gradient.data.map((entry, cell) => entry - price * slope.data[cell]) };
}

/** Changes of about `size` that look worth adding to a design, the likeliest first. */
export function candidateMoves(trials: Trials, base: Trial, size: number, count: number): Move[] {
  const { space, goal, sense } = trials.setting;
  const slope = trials.gradient(base.design);
  const curvature = curvatureOf(goal, space.matrixOf(base.design));
  trials.effort.spend(CURVATURE_COST);
  const bend = { ...curvature, data: curvature.data.map((entry) => sense * entry) };
  const rise = trials.slope(base);
  const net = slope && rise && netOfRadius(trials, base, slope, rise);
  const models: GainModel[] = [
    ...(rise ? [{ slope, bend, radius: { slope: rise, headroom: -base.excess } }] : []),
    { slope, bend },
    { slope },
    ...(net ? [{ slope: net, bend }, { slope: net }] : []),
  ];
  const used = new Set(base.design.cells);
  return interleave(
    models.map((model) => leadingMoves(space, size, count + 2 * used.size, model)),
  ).filter(({ cell }) => !used.has(cell));
}
