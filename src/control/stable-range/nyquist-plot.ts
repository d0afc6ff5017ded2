import { transpose } from '../../linalg/entrywise';
import type { Time } from '../../network/document';
import { digraphOf, matrixOf } from '../digraph';
import type { Complex } from '../stability/boundary';
import { floorOf, scanSegment, type Crossing, type Crossings } from './crossings';
import { directResponse } from './direct-response';
import { withKrylovResponse } from './krylov-response';
import type { ReturnPath, TransferFunction } from './return-path';

/** Two evaluations of G must agree this closely. It is a choice, three digits past those shown. */
const AGREEMENT = 1e-7;

/**
 * Where the Nyquist plot meets the real axis. Crossings nearer to 0 than `floor` may be left out.
 * Without a floor, only the outermost on each side is sought. In continuous time, every pole must lie
 * in the unit disc.
 */
export function realAxisCrossings(path: ReturnPath, time: Time, floor?: number): Crossings {
  const direct = directResponse(path);
  if (direct) return scanBoundary(direct, path, time, floor);
  // Twelve points spread over the half circle, or over five decades of frequency.
  const probes = Array.from({ length: 12 }, (_, k) =>
    boundaryPoint(time === 'discrete' ? 0.01 + 0.28 * k : 3 ** -k, time),
  );
  return withKrylovResponse(path, probes, (G) => scanBoundary(G, path, time, floor));
}

/** The transposed system has the same G but other rounding errors, so a comparison exposes them. */
export function areConfirmed(path: ReturnPath, time: Time, crossings: Crossing[]): boolean {
  const graph = digraphOf(transpose(matrixOf(path.graph)));
  const transposed = { ...path, graph, start: path.end, end: path.start };
  const agrees = (G: TransferFunction): boolean =>
    crossings.every(
      ({ value, omega }) => Math.abs(G.at(boundaryPoint(omega, time)).re / value - 1) < AGREEMENT,
    );
  const direct = directResponse(transposed);
  return direct ? agrees(direct) : withKrylovResponse(transposed, [], agrees);
}

/** The point e^{iω}, or iω. Negative frequencies only mirror the plot. */
function boundaryPoint(omega: number, time: Time): Complex {
  if (time === 'continuous') return { re: 0, im: omega };
  return { re: Math.cos(omega), im: omega === Math.PI ? 0 : Math.sin(omega) };
}

function scanBoundary(
  G: TransferFunction,
  { graph, start, end, delay }: ReturnPath,
  time: Time,
  floor?: number,
): Crossings {
  const found: Crossings = { all: [], least: 0, greatest: 0, floor, resolved: true };
  const plot = (omega: number): Complex => G.at(boundaryPoint(omega, time));
  // The plot can circle 0 about n times, so a segment may be split into as many as 8n.
  const splits = 3 + Math.log2(graph.size);
  const poles = G.poles();
  // A segment is halved until it is shorter than its distance from every pole, however sharp the
  // resonance, or until doubles can hardly tell its ends apart.
  const scan = (from: number, to: number): number => {
    const middle = (from + to) / 2;
    const z = boundaryPoint(middle, time);
    const isClear = poles.every(({ re, im }) => Math.hypot(z.re - re, z.im - im) > to - from);
    if (isClear || to - from < 1e-14 * to + 1e-100) {
      return scanSegment(plot, [from, to], found, splits);
    }
    return Math.max(scan(from, middle), scan(middle, to));
  };
  scan(0, time === 'discrete' ? Math.PI : 4);
  // Past the poles |G| only falls, and past the zeros too its phase settles. A faint edge straight
  // from start to end puts a zero near the reciprocal of its weight. The scan goes on by octaves, to
  // 10⁵ times that frequency or until |G| is a thousandth of the floor. Both margins are choices.
  const shortcut = delay === 0 ? 1 : Math.abs(matrixOf(graph).data[end * graph.size + start]);
  const highest = 1e5 / Math.max(1e-30, Math.min(1, shortcut));
  for (let from = 4; time === 'continuous' && from < highest; from *= 2) {
    if (scan(from, 2 * from) < 1e-3 * floorOf(found)) break;
  }
  return found;
}
