import type { Analysis } from '../analysis';
import type { Objective } from '../metrics/objective';
import type { OnProgress, Outcome } from '../outcome';
import { radiusGradient, type RadiusGradient } from '../stability/radius-gradient';
import type { System } from '../system';
import { RemovalEffects } from './removal/removal-effects';
import type { EdgeScores } from './scores/definition';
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

  scores({ score, objective, inputs, milliseconds = Infinity }: ScoreRequest): Outcome<EdgeScores> {
    const { system, analysis, onProgress } = this;
    return SCORES[score].compute({
      system,
      centrality: () => analysis.centrality(objective, inputs),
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
