import { scalar } from '../../linalg/arithmetic/arithmetic';
import { maxAbs } from '../../linalg/entrywise';
import { zeros, type Matrix } from '../../linalg/matrix';
import { controllabilityOf, type Controllability } from '../controllability/controllability';
import type { Objective } from '../metrics/objective';
import type { Measured, OnProgress, Outcome } from '../outcome';
import type { EdgeIndex, System } from '../system';
import { BUDGET } from '../precision/budget';
import { MOST_DIGITS, NEAR_ZERO } from '../precision/error-estimate';
import {
  isAnswer,
  isNearZero,
  Ladder,
  USUAL,
  type Ambition,
} from '../precision/adaptive-precision';
import { keepingWideReadings, type Question } from '../precision/quantity';
import { digitsLeft, LongWeights, RESTS_ON_ROUNDING } from './long-weights';
import { definitionOf, eigenvalueIndex } from '../metrics/table';
import { centralityQuestion, energyQuestion, GRAMIAN } from './questions';
import { sharesQuestion, valueQuestion } from './questions';
import { noSuchEigenvalue, rankRefusal, refusalOfAll, setbackRefusal } from './refusals';
import { stabilityRefusal, TOO_NEAR_ZERO, type Refusal } from './refusals';
import { Setback } from '../numerical-failure';
import { traitsOf } from './traits';

type Answer = Outcome<{ data: Matrix; digits: number }>;

/** A sum that rounding alone made converge does not agree with its rerun to this many digits. */
const CONVINCING_DIGITS = 6;

/** A spectrum is for drawing: a few digits of each value do. */
const FOR_DRAWING: Ambition = { goal: 4, budget: BUDGET.modest };

/** What `ask` may need to know of a metric. */
interface MetricHints {
  /** Consulted only when double precision finds the Gramian singular. */
  readonly ifRankDecides?: () => Answer | undefined;
  /** The question for its ECM, which tells what the rounding of long weights does to it. */
  readonly slope?: Question;
  readonly isLogarithm?: boolean;
}

/** Nothing is computed before it is asked for, and keeping the object keeps the Gramian. */
export function analysisOf(system: System, onProgress?: OnProgress): Analysis {
  return new Analysis(system, onProgress);
}

export class Analysis {
  private readonly size: number;
  private readonly ladder: Ladder;
  private readonly longWeights: LongWeights;
  private readonly impossible: Refusal | undefined;
  private exactRank?: Controllability;
  private readonly values = new Map<string, Outcome<Measured>>();
  /** Only the latest of each, since they are large. */
  private latestEcm?: { key: string; answer: Answer };
  private latestEcmQuestion?: { key: string; question: Question };
  private wholeGramian?: Answer;
  private instability?: { refusal?: Refusal };

  constructor(
    private readonly system: System,
    private readonly onProgress?: OnProgress,
  ) {
    const traits = traitsOf(system);
    this.size = system.A.rows;
    this.ladder = new Ladder(system, traits, onProgress);
    this.longWeights = new LongWeights(system, this.ladder, onProgress);
    this.impossible = refusalOfAll(system, traits);
  }

  gramian(): Outcome<{ gramian: Matrix; digits: number }> {
    const answer = (this.wholeGramian ??= this.ask(GRAMIAN));
    return answer.ok ? { ok: true, gramian: answer.data, digits: answer.digits } : answer;
  }

  /** A log-det within 1e-6 of zero, of which no digit can be found, is given as 0 with 0 digits. */
  value(objective: Objective): Outcome<Measured> {
    const key = `${objective.metric} ${objective.epsilon ?? 0}`;
    if (!this.values.has(key)) {
      this.values.set(key, this.measure(objective, USUAL, this.ecmQuestion(objective)));
    }
    return this.values.get(key)!;
  }

  /** The same value without ever forming its ECM, and so at times with a digit less. */
  valueAlone(objective: Objective): Outcome<Measured> {
    return this.measure(objective, USUAL);
  }

  /** Θ of these columns of B, or of all. Its P is always that of the whole Gramian. */
  centrality(objective: Objective, inputs?: number[]): Outcome<{ ecm: Matrix; digits: number }> {
    const key = `${objective.metric} ${objective.epsilon ?? 0} ${inputs}`;
    if (this.latestEcm?.key !== key) {
      const { size, system } = this;
      const B = inputs && chosenColumns(system.B, inputs);
      const question = B ? centralityQuestion(objective, B) : this.ecmQuestion(objective);
      const answer = this.derive(objective, question, size, size);
      this.latestEcm = { key, answer };
    }
    const { answer } = this.latestEcm;
    return answer.ok ? { ok: true, ecm: answer.data, digits: answer.digits } : answer;
  }

  /** Each input's part of one entry of Θ. */
  inputShares(
    objective: Objective,
    edge: EdgeIndex,
  ): Outcome<{ shares: Float64Array; digits: number }> {
    const question = sharesQuestion(objective, edge);
    const answer = this.derive(objective, question, 1, this.system.B.cols);
    return answer.ok ? { ok: true, shares: answer.data.data, digits: answer.digits } : answer;
  }

  /** Falling. An eigenvalue that is lost in rounding is given as 0 with 0 digits. */
  spectrum(): Outcome<{ values: Float64Array; digits: number[] }> {
    const largest = this.value({ metric: 'eigenvalue:1' });
    if (!largest.ok) return largest;
    const found = Array.from({ length: this.size }, (_, index) =>
      this.measure({ metric: `eigenvalue:${index + 1}` }, FOR_DRAWING),
    );
    return {
      ok: true,
      values: Float64Array.from(found, (each) => (each.ok ? each.value : 0)),
      digits: found.map((each) => (each.ok ? each.digits : 0)),
    };
  }

  /** xᵀW⁻¹x, and W⁻¹x. */
  minimumEnergy(state: Float64Array): Outcome<Measured & { costate: Float64Array }> {
    const x = { rows: this.size, cols: 1, data: state };
    const singular = (): Refusal | undefined => this.ifSingular('not every state can be reached');
    const energy = this.ask(energyQuestion(x, 'energy'), USUAL, { ifRankDecides: singular });
    if (!energy.ok) return energy;
    const costate = this.ask(energyQuestion(x, 'costate'));
    if (!costate.ok) return costate;
    const digits = Math.min(energy.digits, costate.digits);
    return { ok: true, value: energy.data.data[0], digits, costate: costate.data.data };
  }

  /** One question for both the value's digits and the ECM, so that wide runs answer it once. */
  private ecmQuestion(objective: Objective): Question {
    const key = `${objective.metric} ${objective.epsilon ?? 0}`;
    if (this.latestEcmQuestion?.key !== key) {
      const question = keepingWideReadings(centralityQuestion(objective));
      this.latestEcmQuestion = { key, question };
    }
    return this.latestEcmQuestion.question;
  }

  private measure(objective: Objective, ambition: Ambition, slope?: Question): Outcome<Measured> {
    const { metric, epsilon = 0 } = objective;
    const index = eigenvalueIndex(metric, this.size);
    if (this.impossible) return this.impossible;
    if (index !== undefined && index >= this.size) return noSuchEigenvalue(index, this.size);
    const ifRankDecides = (): Answer | undefined => {
      if (index === undefined) {
        if (!definitionOf(metric).needsInverse || epsilon > 0) return undefined;
        return this.ifSingular('its Gramian is singular and this metric has no value');
      }
      if (index < this.rank().rankWithinHorizon) return undefined;
      return { ok: true, data: scalar(epsilon), digits: MOST_DIGITS };
    };
    const hints = { ifRankDecides, slope, isLogarithm: definitionOf(metric).isLogarithm };
    const answer = this.ask(valueQuestion(objective), ambition, hints);
    return answer.ok ? { ok: true, value: answer.data.data[0], digits: answer.digits } : answer;
  }

  /** A derivative of the metric, which must have a value first. */
  private derive(objective: Objective, question: Question, rows: number, cols: number): Answer {
    const value = this.value(objective);
    if (!value.ok) return value;
    const index = eigenvalueIndex(objective.metric, this.size) ?? -1;
    const rank = this.exactRank?.rankWithinHorizon ?? this.size;
    if (index < rank) {
      const answer = this.ask(question);
      return answer.ok && answer.digits === 0 ? TOO_NEAR_ZERO : answer;
    }
    // No change makes a Gramian indefinite, so a simple eigenvalue at zero is at its minimum.
    if (rank === this.size - 1) return { ok: true, data: zeros(rows, cols), digits: MOST_DIGITS };
    return this.ifSingular('the eigenvalue 0 is repeated and has no ECM')!;
  }

  private ask(question: Question, ambition = USUAL, hints: MetricHints = {}): Answer {
    const { ifRankDecides } = hints;
    if (this.impossible) return this.impossible;
    const first = this.ladder.firstTry(question, ambition);
    const unstable = this.ifUnstable(first instanceof Setback ? 0 : first.digits);
    if (unstable) return unstable;
    if (!isAnswer(first) && !isNearZero(first) && ifRankDecides) {
      const decided = ifRankDecides();
      if (decided) return decided;
    }
    const result = this.ladder.climb(question, ambition, first);
    if (result instanceof Setback) return setbackRefusal(result.kind, result.certain);
    if (!isAnswer(result) && isNearZero(result)) return { ok: true, data: zeros(1), digits: 0 };
    if (!isAnswer(result)) return setbackRefusal('singular', false);

    const { data } = result;
    const error = this.longWeights.errorIn(question, result, hints.slope);
    const supported = error === 0 ? Infinity : digitsLeft(data, error, hints.isLogarithm);
    // Whatever digits doubles found hold in spite of the weights' rounding.
    const inDoubles = first instanceof Setback ? 0 : first.digits;
    const digits = Math.floor(Math.min(result.digits, Math.max(supported, inDoubles)));
    if (digits >= 1) return { ok: true, data, digits };
    if (hints.isLogarithm && maxAbs(data) + error < NEAR_ZERO) {
      return { ok: true, data: zeros(1), digits: 0 };
    }
    return this.withoutDigits(question);
  }

  /** An endless sum that itself rests on rounding is that of a network on the edge of stability. */
  private withoutDigits(question: Question): Answer {
    if (this.system.horizon !== 'infinite') return RESTS_ON_ROUNDING;
    if (question === GRAMIAN) return setbackRefusal('unstable', false);
    const whole = this.gramian();
    return !whole.ok && whole.problem.kind === 'unstable' ? whole : RESTS_ON_ROUNDING;
  }

  private rank(): Controllability {
    if (!this.exactRank) this.onProgress?.('Exact rank');
    return (this.exactRank ??= controllabilityOf(this.system));
  }

  /** At an infinite horizon the verdict is that of `check`, unless doubles leave no doubt of it. */
  private ifUnstable(digitsInDoubles: number): Refusal | undefined {
    if (this.system.horizon !== 'infinite') return undefined;
    if (digitsInDoubles >= CONVINCING_DIGITS && this.ladder.decaysQuickly()) return undefined;
    return (this.instability ??= { refusal: stabilityRefusal(this.system) }).refusal;
  }

  private ifSingular(consequence: string): Refusal | undefined {
    const found = this.rank();
    return found.rankWithinHorizon < this.size
      ? rankRefusal(this.system, found, consequence)
      : undefined;
  }
}

/** No input at all acts as one with no gain. */
function chosenColumns({ rows, cols, data }: Matrix, chosen: number[]): Matrix {
  const result = zeros(rows, Math.max(1, chosen.length));
  chosen.forEach((column, k) => {
    for (let row = 0; row < rows; row++)
      result.data[row * result.cols + k] = data[row * cols + column];
  });
  return result;
}
