import type { Arithmetic } from '../../../linalg/arithmetic/arithmetic';
import { DOUBLE } from '../../../linalg/arithmetic/double';
import { DOUBLE_NOISE, noisyDouble, noisyWide, WIDE_NOISE } from '../../../linalg/arithmetic/noisy';
import { wideArithmetic, wideDigits } from '../../../linalg/arithmetic/wide';
import type { OnProgress } from '../../outcome';
import type { System } from '../../system';
import { explicitForm, rootForm } from '../gramian/form';
import { Run } from '../run';
import { attempt, Setback } from '../setback';
import { Spectrum } from '../spectrum/eigenvalue';
import type { Traits } from '../traits';
import type { Question, Reading } from './question';

/** The two ways of double precision, or the number of limbs of wide arithmetic. */
export type Level = 'cholesky' | 'root' | number;

/** A run, and a twin whose errors are `noise` times larger. Neither starts before it is read. */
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

  run(isNoisy = false): Run | Setback {
    return (this.runs[+isNoisy] ??= attempt(() => this.start(isNoisy)));
  }

  read(question: Question, isNoisy = false): Reading | Setback {
    const run = this.run(isNoisy);
    if (run instanceof Setback) return run;
    return attempt(() => question.read(run, () => (this.spectra[+isNoisy] ??= new Spectrum(run))));
  }

  private start(isNoisy: boolean): Run {
    const { level, traits, onProgress } = this;
    const arithmetic = arithmeticOf(level, isNoisy);
    const form = level === 'root' ? rootForm(arithmetic) : explicitForm(arithmetic);
    const manner = typeof level === 'number' ? ` in ${this.digits}-digit arithmetic` : '';
    const report =
      onProgress &&
      ((task: string, fraction?: number): void =>
        onProgress(`${task}${manner}${isNoisy ? ', checking' : ''}`, fraction));
    return new Run(this.system, { arithmetic, form, traits, report });
  }
}

function arithmeticOf(level: Level, isNoisy: boolean): Arithmetic {
  if (typeof level === 'number') return isNoisy ? noisyWide(level) : wideArithmetic(level);
  return isNoisy ? noisyDouble() : DOUBLE;
}
