import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { DOUBLE } from '../../linalg/arithmetic/double';
import { DOUBLE_NOISE, noisyDouble, noisyWide, WIDE_NOISE } from '../../linalg/arithmetic/noisy';
import { wideArithmetic, wideDigits } from '../../linalg/arithmetic/wide';
import type { OnProgress } from '../outcome';
import type { System } from '../system';
import { explicitForm, rootForm } from '../gramian/form';
import { Run } from '../analysis/run';
import { attempt, Setback } from '../numerical-failure';
import { Spectrum } from '../metrics/matrix-functions/eigenvalue';
import type { Traits } from '../analysis/traits';
import type { Question, Reading } from './quantity';

/** The two ways of double precision, or the number of limbs of wide arithmetic. */
export type Level = 'cholesky' | 'root' | number;

/** The run itself, its twin, or in double precision a second twin. */
type Draw = 0 | 1 | 2;

/** A run, and twins whose errors are `noise` times larger. None starts before it is read. */
export class Rung {
  readonly noise: number;
  readonly digits: number;
  private readonly runs: (Run | Setback)[] = [];
  private readonly spectra: Spectrum[] = [];

  constructor(
    private readonly system: System,
    readonly traits: Traits,
    readonly level: Level,
    private readonly onProgress?: OnProgress,
  ) {
    this.noise = typeof level === 'number' ? WIDE_NOISE : DOUBLE_NOISE;
    this.digits = typeof level === 'number' ? wideDigits(level) : DOUBLE.digits;
  }

  run(draw: Draw = 0): Run | Setback {
    return (this.runs[draw] ??= attempt(() => this.start(draw)));
  }

  read(question: Question, draw: Draw = 0): Reading | Setback {
    const run = this.run(draw);
    if (run instanceof Setback) return run;
    return attempt(() => question.read(run, () => (this.spectra[draw] ??= new Spectrum(run))));
  }

  private start(draw: Draw): Run {
    const { level, traits, onProgress } = this;
    const arithmetic = arithmeticOf(level, draw);
    const form = level === 'root' ? rootForm(arithmetic) : explicitForm(arithmetic);
    const manner = typeof level === 'number' ? ` in ${this.digits}-digit arithmetic` : '';
    const report =
      onProgress &&
      ((task: string, fraction?: number): void =>
        onProgress(`${task}${manner}${draw ? ', checking' : ''}`, fraction));
    return new Run(this.system, { arithmetic, form, traits, report });
  }
}

function arithmeticOf(level: Level, draw: Draw): Arithmetic {
  if (typeof level === 'number') return draw ? noisyWide(level) : wideArithmetic(level);
  return draw ? noisyDouble(draw) : DOUBLE;
}
