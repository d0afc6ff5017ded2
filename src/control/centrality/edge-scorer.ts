import type { Analysis } from '../analysis';
import type { Objective } from '../metrics/objective';
import { refusal, type OnProgress, type Outcome } from '../outcome';
import { radiusGradient, type RadiusGradient } from '../stability/radius-gradient';
import type { System } from '../system';
import { RemovalEffects } from './removal/removal-effects';
import type { EdgeScores, ScoreSource } from './scores/definition';
import { SCORES, type Score } from './scores/table';

export interface ScoreRequest {
  readonly score: Score;
  readonly objective: Objective;
  /** The columns of B whose share is wanted, where the score has shares. */
  readonly inputs?: number[];
  /** A score that goes edge by edge returns after about this long. The next call goes on from there. */
  readonly milliseconds?: number;
}

/** The edge scores of one system. It keeps what they have in common. */
export class EdgeScorer {
  private radius?: { found: RadiusGradient | undefined };
  private removal?: { key: string; effects: RemovalEffects };

  constructor(
    private readonly system: System,
    private readonly analysis: Analysis,
    private readonly onProgress?: OnProgress,
  ) {}

  /** A caller that has a quicker way to the ECM may pass it as `centrality`. */
  scores(
    { score, objective, inputs, milliseconds = Infinity }: ScoreRequest,
    centrality: ScoreSource['centrality'] = () => this.analysis.centrality(objective, inputs),
  ): Outcome<EdgeScores> {
    const { system, analysis, onProgress } = this;
    const definition = SCORES[score];
    if (definition.needsDiscreteTime && system.time !== 'discrete')
      return refusal('not-applicable', `${definition.name} needs discrete time.`);
    return definition.compute({
      system,
      centrality,
      radiusGradient: () =>
        (this.radius ??= { found: radiusGradient(system.A, system.time) }).found,
      removalEffects: () => {
        const now = analysis.value(objective);
        if (!now.ok) return now;
        const key = `${objective.metric} ${objective.epsilon}`;
        if (this.removal?.key !== key)
          this.removal = { key, effects: new RemovalEffects(system, analysis, objective, now) };
        return this.removal.effects.advance(milliseconds, onProgress);
      },
    });
  }
}
