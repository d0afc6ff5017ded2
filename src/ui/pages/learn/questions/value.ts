import { analysisOf, edgeLimits, stabilityOf } from '../../../../api/analysis';
import { frobenius, systemOf, type Measured, type System } from '../../../../api/model';
import { difference, digitsOf, entryDigits } from '../../../../api/trusted-digits';
import type { EdgeEnds } from '../../../../network/document';
import { addWeight } from '../../../../network/edits';
import { InputError } from '../../../../network/input-error';
import type { Quantity, ValueQuestion } from '../../../../state/lessons/written-lesson';
import { formatBound, formatNumber, formatPlain } from '../../../kit/text/numbers';
import { known, type Subject, type Worked } from './subject';

interface Prediction {
  ask: string;
  answer: Measured;
  /** What the screen may show before the weight is added. */
  before?: number;
}

/** The limits of stability are found to more digits than the app shows. */
const LIMIT_DIGITS = 4;

function edgeOf({ selection: { edges } }: Subject): EdgeEnds {
  if (edges.length !== 1) throw new InputError('Select the one edge that the question is about.');
  return edges[0];
}

function systemAfter(subject: Subject, added: number): System {
  return added === 0
    ? subject.system
    : systemOf(addWeight(subject.network, edgeOf(subject), added));
}

function askFor(what: string, subject: Subject, added: number): string {
  if (added === 0) return `What is the ${what}?`;
  return `What will the ${what} be once ${formatPlain(added, 15)} is added to ${subject.nameOf(edgeOf(subject))}?`;
}

function metricOf(system: System, { objective }: Subject): Measured {
  return known(analysisOf(system).value(objective));
}

const PREDICTIONS: Record<Quantity, (subject: Subject, added: number) => Prediction> = {
  metric(subject, added) {
    const before = analysisOf(subject.system).value(subject.objective);
    return {
      ask: askFor(subject.noun, subject, added),
      answer: metricOf(systemAfter(subject, added), subject),
      before: before.ok ? before.value : undefined,
    };
  },
  change(subject, added) {
    const name = subject.nameOf(edgeOf(subject));
    if (added === 0) throw new InputError(`Give a weight to add to ${name}.`);
    const after = metricOf(systemAfter(subject, added), subject);
    const change = difference(after, metricOf(subject.system, subject));
    return {
      ask: `By how much will the ${subject.noun} change if ${formatPlain(added, 15)} is added to ${name}?`,
      answer: { value: change.value, digits: digitsOf(change) },
    };
  },
  centrality(subject) {
    const { source, target } = subject.indexOf(edgeOf(subject));
    const { ecm, digits } = known(analysisOf(subject.system).centrality(subject.objective));
    const value = ecm.data[target * ecm.cols + source];
    return {
      ask: `What is the centrality of ${subject.nameOf(edgeOf(subject))} for the ${subject.noun}?`,
      answer: { value, digits: entryDigits(value, frobenius(ecm), digits) },
    };
  },
  stability(subject, added) {
    const { A, time } = systemAfter(subject, added);
    const { radiusOrAbscissa, digits } = stabilityOf(A, time);
    return {
      ask: askFor(time === 'discrete' ? 'spectral radius' : 'spectral abscissa', subject, added),
      answer: { value: radiusOrAbscissa, digits: digits.radiusOrAbscissa },
      before: stabilityOf(subject.system.A, time).radiusOrAbscissa,
    };
  },
  limit(subject) {
    const edge = edgeOf(subject);
    const [, limit] = known(edgeLimits(subject.system, subject.indexOf(edge), null).exact).range;
    if (limit === Infinity)
      throw new InputError(
        `No weight added to ${subject.nameOf(edge)} makes the network unstable.`,
      );
    return {
      ask: `How much weight can be added to ${subject.nameOf(edge)} before the network is unstable?`,
      answer: { value: limit, digits: LIMIT_DIGITS },
    };
  },
};

export function workValue(subject: Subject, question: ValueQuestion): Worked {
  const { quantity, added, tolerance } = question;
  const { ask, answer, before } = PREDICTIONS[quantity](subject, added);
  const { value, digits } = answer;
  if (value !== 0 && 10 ** -digits > tolerance)
    throw new InputError('The engine knows too few digits of this value to mark it so closely.');
  const shown = quantity === 'limit' ? formatBound('down', value) : formatNumber(value, digits);
  const margin = tolerance * Math.abs(value);
  const [low, high] = [formatBound('up', value - margin), formatBound('down', value + margin)];
  const isChange = quantity !== 'centrality' && quantity !== 'limit' && added !== 0;
  return {
    ask,
    task: {
      kind: 'number',
      answer: value,
      tolerance,
      mistakes: [],
      hint: `That is not within ${formatPlain(100 * tolerance)}% of the answer.`,
    },
    conclusion: `It is ${shown}.`,
    outcome: isChange ? { added } : {},
    solution: value === 0 ? 'It is 0.' : `It is ${shown}, so ${low} to ${high} passes.`,
    caution:
      isChange && before !== undefined && Math.abs(before - value) <= margin
        ? 'The value before the change passes too. Add more weight, or mark more closely.'
        : undefined,
  };
}
