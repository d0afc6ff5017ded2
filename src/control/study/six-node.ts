import { paperStemBud } from '../../network/stem-bud';
import { compareWithSearch, beforeChange, paperWeight } from '../search/first-order';
import type { Choice } from '../search/first-order';
import { trialsOf } from '../search/trials';
import { predictedDiagonals, type Diagonals } from '../stem-bud/diagonals';
import { systemOf, type System } from '../system';
import type { StudyMetric } from './study-network';

/** Nodes count from 1. */
interface SixNodeChoice {
  readonly source: number;
  readonly target: number;
  readonly value: number;
}

interface SixNodeComparison {
  readonly initial: number;
  readonly central: SixNodeChoice;
  readonly exhaustive: SixNodeChoice;
}

export interface SixNodeColumn extends Diagonals, Record<StudyMetric, SixNodeComparison> {
  readonly junction: number;
  /** 0.99 w_max. */
  readonly weight: number;
}

export const SIX_NODE_JUNCTIONS = [0, 1, 2, 3, 4, 5];

/** The paper's first experiment: a column of its two tables for each junction. */
export function sixNodeTables(): SixNodeColumn[] {
  return SIX_NODE_JUNCTIONS.map((junction) => {
    const system = systemOf(paperStemBud(junction));
    const weight = paperWeight(system)!;
    return {
      junction,
      ...predictedDiagonals(6, junction),
      weight,
      trace: compare(system, 'trace', weight),
      logdet: compare(system, 'logdet', weight),
    };
  });
}

function compare(system: System, metric: StudyMetric, weight: number): SixNodeComparison {
  const trials = trialsOf(system, { metric }, weight);
  const found = compareWithSearch(trials, beforeChange(trials), undefined, 1);
  if (!found.ok || !found.initial.ok || !found.central.ok) {
    throw new Error(`The paper's six-node network has no ${metric}.`);
  }
  const numbered = ({ source, target, value }: Choice): SixNodeChoice => ({
    source: source + 1,
    target: target + 1,
    value,
  });
  return {
    initial: found.initial.value,
    central: numbered(found.central),
    exhaustive: numbered(found.best[0]),
  };
}
