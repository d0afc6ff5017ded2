import type { OnProgress } from '../outcome';

export interface Pace {
  /** Scales the number of evaluations. */
  readonly thoroughness: number;
  /** Slow evaluations (a large or ill-conditioned network) end the search after about this long. */
  readonly seconds: number;
}

export const FULL_SEARCH: Pace = { thoroughness: 1, seconds: 60 };

/**
 * Shares an allowance of evaluations among the stages of a search. Counting them, rather than
 * seconds, makes the result the same on every machine as long as the time limit is not met.
 */
export class Effort {
  /** Whether the clock, not the count, ended some stage. */
  hurried = false;
  private spent = 0;
  private stageEnd = 1;
  private stageName = '';
  private reported = -1;
  private started = performance.now();

  constructor(
    readonly allowance: number,
    private readonly seconds: number,
    private readonly onProgress?: OnProgress,
  ) {}

  /** Evaluations left in this stage. */
  get left(): number {
    return Math.max(0, this.stageEnd - this.progress) * this.allowance;
  }

  get exhausted(): boolean {
    if (this.progress < this.stageEnd) return false;
    this.hurried ||= this.spent / this.allowance < this.stageEnd;
    return true;
  }

  /** Runs `work` on a share of what the enclosing stage has left. What it saves is passed on. */
  stage<T>(share: number, work: () => T, name: string = this.stageName): T {
    const [outerEnd, outerName] = [this.stageEnd, this.stageName];
    this.stageEnd = outerEnd - (1 - share) * Math.max(0, outerEnd - this.progress);
    this.stageName = name;
    const result = work();
    [this.stageEnd, this.stageName] = [outerEnd, outerName];
    return result;
  }

  /** Runs work whose time is not the search's to account for. */
  aside<T>(work: () => T): T {
    this.onProgress?.(this.stageName, this.progress);
    const start = performance.now();
    const result = work();
    this.started += performance.now() - start;
    return result;
  }

  spend(evaluations: number): void {
    this.spent += evaluations;
    const percent = Math.min(99, Math.floor(100 * this.progress));
    if (percent === this.reported) return;
    this.reported = percent;
    this.onProgress?.(this.stageName, percent / 100);
  }

  private get progress(): number {
    const seconds = (performance.now() - this.started) / 1000;
    return Math.max(this.spent / this.allowance, seconds / this.seconds);
  }
}
