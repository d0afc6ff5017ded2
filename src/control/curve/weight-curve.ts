import type { Objective } from '../metrics/objective';
import { definitionOf } from '../metrics/table';
import { refusal, type Measured, type Outcome } from '../outcome';
import { contains, type Interval } from '../stable-range/interval';
import type { EdgeRanges } from '../stable-range/stable-ranges';
import { chordErrorAt, type CurvePoint, type Sample } from './chords';
import type { EdgeVariation } from './edge-variation';
import { knownRanges } from './spans';

/** Chords are promised to 1 %. Half of that is asked for, because their errors are estimates. */
const TOLERANCE = 0.005;
/** An eigenvalue has corners where it crosses another. At one, the estimate is up to 4 times short. */
const CORNER_FACTOR = 4;
/** A nearly flat curve is magnified to fill its chart. This share of the height is about a pixel. */
const SHARE_OF_HEIGHT = 0.004;
/** A logarithm passes through zero, where no relative error can be met. It counts as at least this. */
const LEAST_LOGARITHM = 0.01;

// The remaining figures are choices, which limit the work.

/** The intervals into which a view is first divided. */
const FIRST_INTERVALS = 8;
/** The narrowest interval, as a share of the view: inside a stable range, and anywhere else. */
const NARROWEST = { stable: 2 ** -16, other: 2 ** -9 };
/** At an infinite horizon a stability limit is a pole. The curve stops short by this share. */
const SHORT_OF_POLE = 1e-3;
/** The most points that one request adds. */
const MOST_POINTS = 2000;

const UNSTABLE = refusal(
  'unstable',
  'The network is not stable, so its Gramian has no limit at an infinite horizon.',
);
const LEFT_OUT = refusal('ill-conditioned', 'This weight is too far past the stability limit.');

/**
 * A metric against the weight added to one edge. Sampling is adaptive: an interval is halved until
 * its chord is close to the truth, and one that never gets close, as at a pole, is left unjoined.
 */
export class WeightCurve {
  private readonly samples: Sample[] = [];

  constructor(
    private readonly variation: EdgeVariation,
    private readonly objective: Objective,
    private readonly ranges: EdgeRanges,
  ) {}

  /** Adds points to `span`, pausing after each. The part in `view` is made smooth to the eye. */
  *refine(span: Interval, view = span): Generator<void> {
    const most = this.samples.length + MOST_POINTS;
    let wanted = this.firstWeights(span, view);
    do {
      for (const added of wanted) {
        if (this.samples.length >= most) return;
        const place = this.samples.findLastIndex((sample) => sample.added <= added);
        if (this.samples[place]?.added === added) continue;
        this.samples.splice(place + 1, 0, { added, outcome: this.valueAt(added) });
        yield;
      }
      wanted = this.midpointsWanted(span, view);
    } while (wanted.length > 0);
  }

  /** The points so far, in order of weight. */
  points(): CurvePoint[] {
    return this.samples.map((sample, k) => {
      const chordError = chordErrorAt(this.samples, k);
      const isClose = chordError !== undefined && chordError <= this.toleranceAt(k);
      return isClose ? { ...sample, chordError } : sample;
    });
  }

  private isStableAt(added: number): boolean {
    return knownRanges(this.ranges).some((range) => contains(range, added));
  }

  private valueAt(added: number): Outcome<Measured> {
    const { variation, objective, ranges } = this;
    if (!ranges.stable.ok || this.isStableAt(added)) return variation.value(objective, added);
    if (variation.system.horizon === 'infinite') return UNSTABLE;
    // Past a limit, W grows exponentially with the horizon. In a large network each value would then
    // take wide arithmetic and many seconds, to draw a line that has long left the chart.
    const isRunaway = ranges.exact.ok && variation.isUpdatable && !this.isNearStable(added);
    if (!isRunaway) return variation.value(objective, added);
    return variation.updatedValue(objective, added) ?? LEFT_OUT;
  }

  /** Whether the weight is within a share 1/T of a limit, so that W has not yet grown much. */
  private isNearStable(added: number): boolean {
    const horizon = Number(this.variation.system.horizon);
    return this.isStableAt(added / (1 + 1 / horizon)) || added === this.removal;
  }

  private get removal(): number {
    const { system, edge } = this.variation;
    return -system.A.data[edge.target * system.A.cols + edge.source] || 0;
  }

  /** An even grid between the weights at which something happens, from zero outwards. */
  private firstWeights([low, high]: Interval, view: Interval): number[] {
    const limits = knownRanges(this.ranges).flat();
    // Without the edge, a metric often has a pole.
    const marks = [...new Set([low, high, ...view, 0, this.removal, ...limits])]
      .filter((added) => low <= added && added <= high)
      .sort((a, b) => a - b);
    const hasPoles = this.variation.system.horizon === 'infinite';
    const grid = marks.slice(1).flatMap((to, k) => {
      const from = marks[k];
      const share = Math.min(1, (to - from) / (view[1] - view[0]));
      const count = Math.max(2, Math.ceil(FIRST_INTERVALS * share));
      const shares = Array.from({ length: count - 1 }, (_, step) => (step + 1) / count);
      if (hasPoles && limits.includes(from)) shares.push(SHORT_OF_POLE);
      if (hasPoles && limits.includes(to)) shares.push(1 - SHORT_OF_POLE);
      return shares.map((part) => from + part * (to - from));
    });
    return [...marks, ...grid].sort((a, b) => Math.abs(a) - Math.abs(b));
  }

  private midpointsWanted([low, high]: Interval, view: Interval): number[] {
    const { samples } = this;
    const onScreen = SHARE_OF_HEIGHT * this.heightIn(view);
    return samples.slice(1).flatMap((right, k) => {
      const left = samples[k];
      const middle = (left.added + right.added) / 2;
      if (middle <= Math.max(low, left.added) || middle >= Math.min(high, right.added)) return [];
      const width = (right.added - left.added) / (view[1] - view[0]);
      const missing = [left, right].filter(({ outcome }) => !outcome.ok);
      if (missing.length === 2 || missing[0]?.outcome === UNSTABLE) return [];
      const isStable = missing.length === 0 && this.isStableAt(middle);
      if (width <= NARROWEST[isStable ? 'stable' : 'other']) return [];
      const error = chordErrorAt(samples, k) ?? Infinity;
      const isVisible = contains(view, middle) && width > NARROWEST.other && onScreen > 0;
      return error > Math.min(this.toleranceAt(k), isVisible ? onScreen : Infinity) ? middle : [];
    });
  }

  /** The height of the curve in view, less a fifth of the width at each extreme, where poles are. */
  private heightIn([low, high]: Interval): number {
    const values = Array.from({ length: 11 }, (_, k) => {
      const added = low + (k / 10) * (high - low);
      const outcome = this.samples.findLast((sample) => sample.added <= added)?.outcome;
      return outcome?.ok ? [outcome.value] : [];
    })
      .flat()
      .sort((a, b) => a - b);
    const trimmed = Math.floor(values.length / 5);
    // The trimmed part of a straight line is about half of its height.
    return values.length < 2 ? 0 : 2 * (values[values.length - 1 - trimmed] - values[trimmed]);
  }

  /** The error allowed to the chord from sample k to the next. */
  private toleranceAt(k: number): number {
    const { isLogarithm, eigenvalueIndex } = definitionOf(this.objective.metric);
    const [a, b] = this.samples
      .slice(k, k + 2)
      .map(({ outcome }) => (outcome.ok ? outcome.value : 0));
    const least = a * b < 0 ? 0 : Math.min(Math.abs(a), Math.abs(b));
    const size = Math.max(least, isLogarithm ? LEAST_LOGARITHM : 0);
    return (TOLERANCE * size) / (eigenvalueIndex ? CORNER_FACTOR : 1);
  }
}
