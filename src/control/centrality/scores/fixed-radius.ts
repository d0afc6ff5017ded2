import { add, frobenius } from '../../../linalg/entrywise';
import { refusal } from '../../outcome';
import { bothDirections } from '../both-directions';
import type { ScoreDefinition } from './definition';
import { ecm as plainEcm } from './ecm';
import { withError } from './with-error';

/** The app shows four digits. With fewer than two, a gradient is of no one eigenvalue. */
const MOST_GRADIENT_ERROR = 1e-2;

/**
 * The ECM of f(A·ρ₀/ρ(A)), where A is rescaled after a change so that its spectral radius stays ρ₀:
 *
 *     Θ − (Σ Θ∘A / ρ) ∂ρ/∂A.
 */
export const fixedRadius: ScoreDefinition = {
  name: 'Centrality at fixed radius',
  shortName: 'Fixed radius',
  question: (edge) => `Which ${edge} helps most if the spectral radius is held fixed?`,
  action: plainEcm.action,
  effect: (noun) => `and rescaling raises the ${noun} fastest`,
  noEffect: plainEcm.noEffect,
  meaning: 'The score is the centrality when all weights are rescaled to keep the spectral radius.',
  ranking: { among: 'all', order: 'highest' },
  isLinearInEcm: true,
  needsDiscreteTime: true,
  compute(source) {
    const { A, symmetric } = source.system;
    const found = source.centrality();
    if (!found.ok) return found;
    const radius = source.radiusGradient();
    if (!radius || !(radius.value > 0 && radius.error < MOST_GRADIENT_ERROR)) {
      return refusal(
        'not-applicable',
        'To be held fixed, the spectral radius must be above 0 and belong to one simple eigenvalue. Here the network has no cycle, or its largest eigenvalues tie.',
      );
    }
    const { ecm, digits } = found;
    const gradient = symmetric ? bothDirections(radius.gradient) : radius.gradient;
    // An undirected edge has its centrality at both of its entries, and must count once.
    const share = (at: number): number => (symmetric && at % (A.cols + 1) !== 0 ? 0.5 : 1);
    const alongA = A.data.reduce((sum, weight, at) => sum + share(at) * weight * ecm.data[at], 0);
    const errorOfEcm = frobenius(ecm) * 10 ** -digits;
    const errorOfFactor = errorOfEcm * frobenius(A) + Math.abs(alongA) * radius.error;
    return withError(
      { scores: add(ecm, gradient, -alongA / radius.value) },
      errorOfEcm + (errorOfFactor * frobenius(gradient)) / radius.value,
    );
  },
};
