import type { EdgeEnds } from '../../../network/document';
import { roundToward, type Direction } from '../../../network/rounding';
import { formatPlain } from '../../kit/text/numbers';

/** Lessons number their nodes from 1, and a node's id is its number. */
export function edge(source: number, target: number): EdgeEnds {
  return { source: String(source), target: String(target) };
}

export function arrow({ source, target }: EdgeEnds): string {
  return `${source} → ${target}`;
}

export function figure(value: number): string {
  return formatPlain(value, 3);
}

/** A limit, rounded in the direction in which it still holds. */
export function limitFigure(direction: Direction, value: number): string {
  return figure(roundToward(direction, value, 3));
}

export function percent(share: number): string {
  return `${formatPlain(100 * share, 2)}%`;
}
