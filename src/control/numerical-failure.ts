export type FailureKind =
  'unstable' | 'overflow' | 'underflow' | 'singular' | 'repeated-eigenvalue';

/**
 * Why a computation at one precision has no result. It is thrown, but it is not an Error, because a
 * search meets thousands of them and has no use for their stack traces.
 */
export class NumericalFailure {
  constructor(
    readonly kind: FailureKind,
    /** False when rounding may be the cause, so that a higher precision is worth trying. */
    readonly certain = false,
    /** The working precision that is likely to succeed, or 0 if there is no forecast. */
    readonly digitsWanted = 0,
  ) {}
}

export function failed(result: unknown): result is NumericalFailure {
  return result instanceof NumericalFailure;
}

/** Returns a numerical failure instead of throwing it. */
export function attempt<T>(work: () => T): T | NumericalFailure {
  try {
    return work();
  } catch (thrown) {
    if (failed(thrown)) return thrown;
    throw thrown;
  }
}

/** Does the work once for each key. A failure is remembered too, and is thrown again. */
export function memoized<K, T>(work: (key: K) => T): (key: K) => T {
  let results: Map<K, T | NumericalFailure> | undefined;
  return (key) => {
    results ??= new Map();
    const result = results.get(key) ?? attempt(() => work(key));
    results.set(key, result);
    if (failed(result)) throw result;
    return result;
  };
}
