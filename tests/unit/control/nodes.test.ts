import { EigenvalueDecomposition, Matrix as Dense } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import {
  averageControllability,
  modalControllability,
} from '../../../src/control/nodes/node-measures';
import { suggestInputs } from '../../../src/control/nodes/suggest-inputs';
import { fromRows, toRows, zeros } from '../../../src/linalg/matrix';
import { metricsOf, randomSystem } from './design-oracle';

const withInputsAt = (system, nodes) => ({
  ...system,
  B: fromRows(toRows(system.A).map((_, row) => nodes.map((node) => Number(node === row)))),
});

describe('node measures', () => {
  test.each([{ horizon: 7 }, { horizon: 'infinite' }, { horizon: 'infinite', time: 'continuous' }])(
    'average controllability is the trace with that one input: %o',
    (options) => {
      const system = randomSystem(1, { size: 6, ...options });
      const { values } = averageControllability({ ...system, B: zeros(6, 0) });
      expect(values).toHaveLength(6);
      values.forEach((value, node) =>
        expect(value).toBeCloseTo(metricsOf(withInputsAt(system, [node])).trace, 9),
      );
    },
  );

  test('modal controllability is the sum over the modes, where there are orthogonal ones', () => {
    const directed = randomSystem(2, { size: 7 });
    const half = new Dense(toRows(directed.A)).div(3);
    const A = Dense.add(half, half.transpose());
    const system = { ...directed, A: fromRows(A.to2DArray()) };
    const { realEigenvalues: modes, eigenvectorMatrix: V } = new EigenvalueDecomposition(A);
    const { values } = modalControllability(system);
    expect(values).toHaveLength(7);
    values.forEach((value, node) => {
      const sum = modes.reduce(
        (total, mode, k) => total + (1 - mode ** 2) * V.get(node, k) ** 2,
        0,
      );
      expect(value).toBeCloseTo(sum, 12);
    });
    expect(modalControllability(directed).problem.message).toMatch(/undirected/);
    expect(modalControllability({ ...system, time: 'continuous' }).problem.message).toMatch(
      /discrete/,
    );
    const unstable = { ...system, A: fromRows(A.mul(9).to2DArray()) };
    expect(modalControllability(unstable).problem.kind).toBe('unstable');
  });
});

describe('suggested inputs', () => {
  test.each(['trace', 'logdet', 'trace-inverse', 'min-eigenvalue'])(
    'each is the best next one for %s',
    (metric) => {
      const system = randomSystem(3, { size: 9 });
      const { suggestions } = suggestInputs(system, { metric }, 4);
      const chosen = [0, 1];
      expect(suggestions).toHaveLength(4);
      for (const suggestion of suggestions) {
        const values = [...Array(9).keys()].map((node) =>
          chosen.includes(node)
            ? -Infinity
            : metricsOf(withInputsAt(system, [...chosen, node]))[metric],
        );
        expect(suggestion.node).toBe(values.indexOf(Math.max(...values)));
        expect(suggestion.metric.value / Math.max(...values)).toBeCloseTo(1, 6);
        chosen.push(suggestion.node);
      }
    },
  );

  test('rank comes first while the network is uncontrollable', () => {
    // A faint line 0 → 1 → 2, a strong edge 3 → 4, and a lone node.
    const A = zeros(6);
    [A.data[6], A.data[13], A.data[27]] = [0.1, 0.1, 5];
    const system = { A, B: zeros(6, 0), time: 'discrete', horizon: 6 };
    const { suggestions } = suggestInputs(system, { metric: 'logdet' }, 4);
    expect(
      suggestions.map(({ node, rank, reason, metric }) => [node, rank, reason, metric.ok]),
    ).toEqual([
      [0, 3, 'rank', false],
      [3, 5, 'rank', false],
      [5, 6, 'rank', true],
      [1, 6, 'metric', true],
    ]);
    expect(suggestInputs(system, { metric: 'trace' }, 1).suggestions[0].node).toBe(0);
    const full = withInputsAt(system, [0, 1, 2, 3, 4, 5]);
    expect(suggestInputs(full, { metric: 'trace' }, 1).problem.message).toMatch(/already/);
  });
});
