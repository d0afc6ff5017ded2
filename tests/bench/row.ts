/** One line of the benchmark's table. A file in ./workloads default-exports `async () => Row[]`. */
export interface Row {
  name: string;
  seconds: number;
  /** The time of the same work by the baseline, in this run. */
  baselineSeconds?: number;
  /** The target, either as a multiple of the baseline's time or in seconds. */
  maxRatio?: number;
  maxSeconds?: number;
  /** Peak memory, where that is the target. */
  megabytes?: number;
  maxMegabytes?: number;
  note?: string;
}
