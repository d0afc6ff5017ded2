import { scalar } from '../../linalg/arithmetic/arithmetic';
import type { Block } from '../../linalg/arithmetic/block';
import { InputError } from '../../network/input-error';
import type { Metric } from './objective';
import type { Reading } from '../precision/quantity';
import { doublesOf } from '../analysis/range';
import type { Run, Whitened } from '../analysis/run';
import { Setback } from '../numerical-failure';
import type { Spectrum } from './spectrum/eigenvalue';
import { eigenvector } from './spectrum/eigenvector';

/** The metric's derivative with respect to W, in the run's form, and its relative errors. */
interface Weight extends Whitened {
  /** Undefined stands for the identity. */
  readonly P: Block | undefined;
  /** tr(PW), near enough: the size of an ordinary ECM. */
  readonly unit: number;
}

/** Both are of W + εI. */
interface Definition {
  value(run: Run, epsilon: number, spectrum: () => Spectrum): Reading;
  weight(run: Run, epsilon: number, spectrum: () => Spectrum): Weight;
}

/** Past 10^this on W's diagonal, W⁻² underflows in doubles. */
const LARGEST_SQUARABLE = 140;

/**
 * The weak rows of W⁻² inherit the errors of W⁻¹'s strong ones. In 5,600 hard systems that broke the
 * bound on the ECM only where W⁻¹'s diagonal spanned over 14 decades; past these many, the twin decides.
 */
const MOST_GRADING = 10;

function sumOf(run: Run, column: Block, extra = 0): number {
  const { data } =
    extra > 1e-250 ? run.setting.arithmetic.toDoubles(column) : doublesOf(run, column);
  let sum = extra;
  for (let k = 0; k < data.length; k++) sum += data[k];
  if (!(sum < Infinity)) throw new Setback('overflow', run.isWide);
  return sum;
}

function relativeTo(value: number, { bound, floor }: Whitened): Reading {
  return { data: scalar(value), bound: bound * Math.abs(value), floor: floor * Math.abs(value) };
}

function entryErrors(run: Run): Whitened {
  const error = run.rounding(run.logGrowth);
  return { bound: error, floor: error };
}

const NAMED = {
  trace: {
    value(run, epsilon) {
      const diagonal = run.setting.form.diagonal(run.flow.gramian);
      return relativeTo(sumOf(run, diagonal, epsilon * diagonal.rows), entryErrors(run));
    },
    weight: (run) => ({
      P: undefined,
      unit: 10 ** Math.max(...run.flow.sizes),
      ...entryErrors(run),
    }),
  },
  logdet: {
    value(run, epsilon) {
      const { logDet, logDetError, bound, floor } = run.inverse(epsilon);
      const errors = { bound: bound + logDetError, floor: floor + logDetError };
      const isLogOfWhole = run.setting.traits.isWhole && Number.isInteger(epsilon);
      return { data: scalar(logDet), ...errors, unit: 1, isLogarithm: true, isLogOfWhole };
    },
    weight(run, epsilon) {
      const { gram, bound, floor } = run.inverse(epsilon);
      return { P: gram(), unit: 1, bound, floor };
    },
  },
  'trace-inverse': {
    value(run, epsilon) {
      const inverse = run.inverse(epsilon);
      return relativeTo(-sumOf(run, inverse.diagonal), inverse);
    },
    weight(run, epsilon) {
      const { squared, diagonal, bound, floor } = run.inverse(epsilon);
      const largest = Math.max(Math.log10(epsilon), ...run.flow.sizes);
      if (!run.isWide && largest > LARGEST_SQUARABLE) throw new Setback('underflow');
      const sizes = run.setting.arithmetic.logSizes(diagonal);
      const isGraded = Math.max(...sizes) - Math.min(...sizes) > MOST_GRADING;
      const unit = sumOf(run, diagonal);
      return { P: squared(), unit, bound: isGraded ? Infinity : 2 * bound, floor };
    },
  },
} satisfies Record<string, Definition>;

/** ε moves every eigenvalue and no eigenvector. */
function eigenvalueAt(index: number): Definition {
  return {
    value(_run, epsilon, spectrum) {
      const { value, bound, floor } = spectrum().eigenvalue(index);
      return { data: scalar(value + epsilon), bound, floor };
    },
    weight(run, _epsilon, spectrum) {
      const { value, floor } = spectrum().eigenvalue(index);
      const P = run.setting.form.sum([eigenvector(spectrum(), index)]);
      return { P, unit: value, bound: Infinity, floor: floor / value };
    },
  };
}

export function definitionOf(metric: Metric, size: number): Definition {
  const index = eigenvalueIndex(metric, size);
  return index === undefined ? NAMED[metric as keyof typeof NAMED] : eigenvalueAt(index);
}

/** The place of a metric's eigenvalue in the falling spectrum, from 0; undefined for the others. */
export function eigenvalueIndex(metric: Metric, size: number): number | undefined {
  if (metric === 'min-eigenvalue') return size - 1;
  return metric.startsWith('eigenvalue:') ? Number(metric.split(':')[1]) - 1 : undefined;
}

export function parseMetric(text: string): Metric {
  const names = [...Object.keys(NAMED), 'min-eigenvalue'];
  if (names.includes(text)) return text as Metric;
  const position = Number(/^eigenvalue:(\d+)$/.exec(text)?.[1]);
  if (Number.isSafeInteger(position) && position >= 1) return `eigenvalue:${position}`;
  throw new InputError(
    `"${text}" is not a metric. Use ${names.join(', ')} or eigenvalue:K, with K from 1 for the largest.`,
  );
}
