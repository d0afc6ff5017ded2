export type SetbackKind = 'unstable' | 'overflow' | 'underflow' | 'singular' | 'tie';

/**
 * Why a run has no answer. Unless it is `certain`, rounding may be the cause, and the ladder climbs.
 * It is thrown, but is no Error: searches meet thousands, and have no use for their stacks.
 */
export class Setback {
  constructor(
    readonly kind: SetbackKind,
    readonly certain = false,
    /** The precision that is likely to get past it. */
    readonly digitsWanted = 0,
  ) {}
}

export function attempt<T>(work: () => T): T | Setback {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Setback) return thrown;
    throw thrown;
  }
}

/** Does the work once for each key, and remembers a setback as it does a result. */
export function remembered<K, T>(work: (key: K) => T): (key: K) => T {
  let results: Map<K, T | Setback> | undefined;
  return (key) => {
    results ??= new Map();
    if (!results.has(key)) {
      results.set(
        key,
        attempt(() => work(key)),
      );
    }
    const result = results.get(key) as T | Setback;
    if (result instanceof Setback) throw result;
    return result;
  };
}
