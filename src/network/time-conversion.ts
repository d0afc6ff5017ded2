import { addDecimals } from './decimal';
import { horizonOf, timeOf } from './document';
import type { Horizon, NetworkDocument, Time } from './document';

/**
 * The same network in the other kind of time, with one time step as the unit of time. By Euler's
 * method x(t + 1) − x(t) = (A − I) x(t) stands for dx/dt, so continuous time takes A − I, and
 * discrete time A + I. Eigenvalues inside the unit circle move into the left half-plane, so a
 * stable discrete network stays stable. The converse can fail.
 */
export function convertTime(document: NetworkDocument, time: Time): NetworkDocument {
  if (time === timeOf(document)) return document;
  const shift = time === 'continuous' ? -1 : 1;
  const withoutLoop = new Set(document.nodes.map(({ id }) => id));
  const shifted = document.edges.flatMap((edge) => {
    if (edge.source !== edge.target) return [edge];
    withoutLoop.delete(edge.source);
    const weight = addDecimals(edge.weight, shift);
    return weight === 0 ? [] : [{ ...edge, weight }];
  });
  const added = [...withoutLoop].map((id) => ({ source: id, target: id, weight: shift }));
  return { ...document, time, horizon: horizonIn(document, time), edges: [...shifted, ...added] };
}

/** The horizon lasts as long as before, unless that is a single step, in which no edge acts. */
export function horizonIn(document: NetworkDocument, time: Time): Horizon {
  const horizon = horizonOf(document);
  if (horizon === 'infinite' || time === 'continuous') return horizon;
  return horizon > 1 ? Math.ceil(horizon) : Math.max(2, document.nodes.length);
}
