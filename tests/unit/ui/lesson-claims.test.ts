// The lessons take their numbers from the engine. These tests check what they state in words.
import { describe, expect, test } from 'vitest';
import { analysisOf } from '../../../src/api/analysis';
import { systemOf } from '../../../src/api/model';
import { EdgeScorer } from '../../../src/api/scores';
import { reachableEllipse } from '../../../src/api/steering';
import type { EdgeEnds, NetworkDocument } from '../../../src/network/document';
import { addWeight, setOutputs, setWeight, weightOf } from '../../../src/network/edits';
import { setGain } from '../../../src/network/input-edits';
import { LESSONS } from '../../../src/ui/pages/learn/lessons';
import { measure } from '../../../src/ui/pages/learn/measure';
import { arrow, edge } from '../../../src/ui/pages/learn/notation';

/** A step's network as it opens, and as its outcome leaves it. */
function stepOf(id: string, step: number) {
  const { setup, script } = LESSONS.find((lesson) => lesson.id === id)!.steps[step - 1];
  const { outcome } = script(measure);
  const shown = { ...setup, ...outcome };
  const changed = shown.added ? addWeight(shown.network, shown.edge!, shown.added) : shown.network;
  const { network } = setup;
  return { network, changed, shown, before: measure(network), after: measure(changed) };
}

const numbersOf = ({ nodes }: NetworkDocument) => nodes.map(({ id }) => Number(id));
const cellsOf = (network: NetworkDocument) =>
  numbersOf(network).flatMap((source) => numbersOf(network).map((target) => edge(source, target)));
const unit = (size: number, node: number) =>
  Array.from({ length: size }, (_, k) => Number(k + 1 === node));
const traceOf = (network: NetworkDocument) => measure(network).value('trace');

function ellipseOf(network: NetworkDocument, nodes: readonly string[]) {
  const places = nodes.map((id) => Number(id) - 1);
  const ellipse = reachableEllipse(systemOf(network), places);
  if (!ellipse.ok) throw new Error(ellipse.problem.message);
  return { major: ellipse.major.value, minor: ellipse.minor.value, angle: ellipse.angle };
}

test('the lessons use no private word for a textbook term', () => {
  const everything = LESSONS.map(({ title, summary, further, steps }) => [
    [title, summary, further?.text],
    steps.map(({ script }) => String(script)),
  ]);
  expect(String(everything)).not.toMatch(/\b(tick|pulse|lap|price|dear|bill|stripe|echo)(e?s)?\b/i);
});

test('a step that speaks of the ellipsoid draws it', () => {
  const speaking = LESSONS.flatMap(({ steps }) => steps)
    .map(({ setup, script }) => ({ setup, ...script(measure) }))
    .filter(({ text, conclusion }) => /ellips/.test(text + conclusion));
  expect(speaking.length).toBeGreaterThan(3);
  for (const { setup, text, outcome } of speaking) {
    if (/ellips/.test(text)) expect(setup.ellipse).toBeDefined();
    expect({ ...setup, ...outcome }.ellipse).toBeDefined();
  }
});

describe('reachability', () => {
  test('every node is reachable from node 1, and not nodes 1 and 2 from node 4', () => {
    const { before, after } = stepOf('reachability', 2);
    expect([before.unreachable(), after.unreachable()]).toEqual([[], [1, 2]]);
  });

  test('exactly the edges from the cycle to node 1 make every node reachable', () => {
    const { network } = stepOf('reachability', 3);
    const working = cellsOf(network).filter(
      (ends) => measure(addWeight(network, ends, 0.5)).unreachable().length === 0,
    );
    expect(working.map(arrow)).toEqual(['3 → 1', '4 → 1', '5 → 1']);
  });

  test('the fork loses rank, but no node becomes unreachable', () => {
    const { before, after } = stepOf('reachability', 4);
    expect([before.rank(), after.rank(), after.unreachable()]).toEqual([3, 2, []]);
  });

  test('the line needs one time step for each node', () => {
    const { network, before } = stepOf('reachability', 5);
    expect(before.stepsNeeded()).toBe(network.nodes.length);
    expect(network.horizon).toBeGreaterThan(network.nodes.length);
  });
});

describe('energy', () => {
  test('the Gramian is diagonal, and holds the squared impulse response', () => {
    const { before } = stepOf('energy', 2);
    for (const row of [1, 2, 3])
      for (const column of [1, 2, 3])
        expect(before.gramian(row, column)).toBeCloseTo(
          row === column ? before.impulseResponse(row, row - 1) ** 2 : 0,
          12,
        );
  });

  test('doubling the last weight divides only the last node’s energy by 4', () => {
    const { before, after } = stepOf('energy', 3);
    const ratios = [1, 2, 3].map((k) => before.energy(unit(3, k)) / after.energy(unit(3, k)));
    expect(ratios).toEqual([1, 1, 4].map((ratio) => expect.closeTo(ratio, 10)));
  });

  test('both semi-axes of the drawn ellipse end where the energy is 1', () => {
    const { network, before, shown } = stepOf('energy', 4);
    const { major, minor, angle } = ellipseOf(network, shown.ellipse!.nodes);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    expect(before.energy([0, major * cos, major * sin])).toBeCloseTo(1, 10);
    expect(before.energy([0, -minor * sin, minor * cos])).toBeCloseTo(1, 10);
  });
});

describe('metrics', () => {
  test('the removal flattens the ellipsoid, and makes node 4 unreachable', () => {
    const { changed, after, shown } = stepOf('metrics', 1);
    expect([after.unreachable(), after.rank()]).toEqual([[4], 3]);
    expect(ellipseOf(changed, shown.ellipse!.nodes).minor).toBe(0);
  });

  test('node 4 is the hardest direction, and the short axis of the drawn ellipse', () => {
    const { network, before, shown } = stepOf('metrics', 2);
    const smallest = before.value('min-eigenvalue');
    expect(before.energy(unit(4, 4))).toBeCloseTo(1 / smallest, 8);
    expect(ellipseOf(network, shown.ellipse!.nodes).minor ** 2).toBeCloseTo(smallest, 12);
  });

  test('doubling the first weight multiplies the entries of nodes 2, 3 and 4 by 4', () => {
    const { before, after } = stepOf('metrics', 3);
    const ratios = [1, 2, 3, 4].map((k) => after.gramian(k, k) / before.gramian(k, k));
    expect(ratios).toEqual([1, 4, 4, 4].map((ratio) => expect.closeTo(ratio, 10)));
  });

  test('the trace of the inverse favours the weakest edge, and the trace another', () => {
    const { network, changed, before } = stepOf('metrics', 4);
    const [weakest] = network.edges.toSorted((a, b) => a.weight - b.weight);
    expect(weightOf(changed, weakest)).toBeGreaterThan(weakest.weight);
    expect(arrow(before.bestEdge('trace', 0.1))).not.toBe(arrow(weakest));
  });
});

describe('slope', () => {
  test('twice the centrality predicts a small change to within 1 %', () => {
    const { before, after, shown } = stepOf('slope', 2);
    const predicted = 2 * before.centrality('trace', shown.edge!) * shown.added!;
    const gain = after.value('trace') - before.value('trace');
    expect(Math.abs(gain / predicted - 1)).toBeLessThan(0.01);
  });

  test('the trace has higher powers of the weight than its square', () => {
    const { network, shown } = stepOf('slope', 3);
    const [f0, f1, f2, f3] = [0, 1, 2, 3].map((w) => traceOf(addWeight(network, shown.edge!, w)));
    expect(f3 - 3 * f2 + 3 * f1 - f0).toBeGreaterThan(0.1);
  });

  test('the smallest eigenvalue’s best edge leads towards the hardest direction', () => {
    const { before, shown } = stepOf('slope', 4);
    expect([arrow(before.mostCentral('trace')), arrow(shown.edge!)]).toEqual(['3 → 4', '4 → 5']);
    const hardest = [1, 2, 3, 4, 5, 6].toSorted(
      (a, b) => before.energy(unit(6, b)) - before.energy(unit(6, a)),
    );
    expect(hardest.slice(0, 2).toSorted()).toEqual([5, 6]);
  });
});

describe('inputs', () => {
  test('u2 has no share in any edge from node 1, which it cannot reach', () => {
    const { network, before } = stepOf('inputs', 1);
    expect(measure({ ...network, inputs: network.inputs.slice(1) }).unreachable()).toEqual([1]);
    for (const target of numbersOf(network))
      expect(before.centrality('trace', edge(1, target), 2)).toBe(0);
  });

  test('u1 alone favours another edge than both inputs do', () => {
    const { before, shown } = stepOf('inputs', 2);
    expect(shown.edge).not.toEqual(before.mostCentral('trace'));
  });

  test('shares add up, and only those of the trace are independent of the other gain', () => {
    const { network, before, shown } = stepOf('inputs', 4);
    const after = measure(setGain(network, 'u2', '3', 2));
    for (const metric of ['trace', 'logdet', 'trace-inverse'] as const) {
      const [whole, first, second] = [undefined, 1, 2].map((input) =>
        after.centrality(metric, shown.edge!, input),
      );
      expect(first + second).toBeCloseTo(whole, 9);
      const change = Math.abs(first / before.centrality(metric, shown.edge!, 1) - 1);
      expect(change < 1e-9).toBe(metric === 'trace');
    }
  });
});

describe('outputs', () => {
  test('the largest controllable sets of outputs are 1, 2, 4 and 1, 3, 4', () => {
    const { network } = stepOf('outputs', 2);
    const sets = ['123', '124', '134', '234', '1234'];
    const controllable = sets.filter(
      (set) => measure(setOutputs(network, [...set])).rank() === set.length,
    );
    expect(controllable).toEqual(['124', '134']);
  });

  test('the energy of one output is the least over all values of the other nodes', () => {
    const { before, after } = stepOf('outputs', 3);
    const energies = Array.from({ length: 201 }, (_, k) => before.energy([0, k / 100, 1]));
    expect(Math.min(...energies)).toBeCloseTo(after.energy([0, 0, 1]), 3);
    expect(after.energy([0, 0, 1])).toBeCloseTo(1 / before.gramian(3, 3), 12);
  });

  test('the last node’s trace is the squared product, so the weakest edge is best', () => {
    const { network, after, shown } = stepOf('outputs', 4);
    const weights = network.edges.map(({ weight }) => weight);
    expect(after.value('trace')).toBeCloseTo(weights.reduce((a, b) => a * b) ** 2, 12);
    expect(weightOf(network, shown.edge!)).toBe(Math.min(...weights));
  });
});

describe('stem-buds', () => {
  const nonZeroCells = (network: NetworkDocument) => {
    const { centrality } = measure(network);
    return cellsOf(network).filter((ends) => centrality('trace', ends) !== 0);
  };

  test('a line’s ECM is non-zero on its own edges alone', () => {
    const { network } = stepOf('stem-buds', 1);
    expect(nonZeroCells(network).map(arrow)).toEqual(network.edges.map(arrow));
  });

  test('the diagonals are one bud length apart', () => {
    const { network } = stepOf('stem-buds', 2);
    const saved = nonZeroCells(network).map((ends) => +ends.target - +ends.source - 1);
    expect([...new Set(saved)].toSorted((a, b) => a - b)).toEqual([-6, -3, 0, 3]);
  });

  test('1 → 6 has a centrality exactly when the bud’s length divides 4', () => {
    const open = setWeight(stepOf('stem-buds', 3).network, edge(6, 4), 0);
    const working = [1, 2, 3, 4, 5, 6].filter((length) =>
      measure(setWeight(open, edge(6, 7 - length), 0.8)).centrality('trace', edge(1, 6)),
    );
    expect(working).toEqual([1, 2, 4]);
  });
});

describe('cycles', () => {
  test('an edge that is on no cycle leaves the spectral radius as it is', () => {
    const { network, before, shown } = stepOf('cycles', 1);
    const { spectralRadius } = measure(addWeight(network, shown.edge!, 100)).stability();
    expect(spectralRadius).toBeCloseTo(before.stability().spectralRadius, 10);
    expect(before.guaranteedLimit(shown.edge!)).toBe(Infinity);
  });

  test('at the limit the impulse response repeats', () => {
    const { after } = stepOf('cycles', 2);
    expect(after.impulseResponse(2, 31)).toBeCloseTo(after.impulseResponse(2, 1), 8);
  });

  test('the trace grows without bound towards the limit', () => {
    const { network, before, shown } = stepOf('cycles', 3);
    const [, limit] = before.exactLimits(shown.edge!);
    expect(traceOf(addWeight(network, shown.edge!, limit - 1e-6))).toBeGreaterThan(1e6);
  });

  test('the lower limit is where the loop gain is −1', () => {
    const { network, before, shown } = stepOf('cycles', 4);
    const [lowest] = before.exactLimits(shown.edge!);
    const { impulseResponse } = measure(addWeight(network, shown.edge!, lowest));
    expect(impulseResponse(2, 4) / impulseResponse(2, 1)).toBeCloseTo(-1, 8);
  });
});

describe('first-order', () => {
  test('the trace has a minimum at weight 0', () => {
    const { network, before, shown } = stepOf('first-order', 1);
    expect(before.centrality('trace', shown.edge!)).toBe(0);
    for (const weight of [-0.5, -0.01, 0.01, 0.5])
      expect(traceOf(addWeight(network, shown.edge!, weight))).toBeGreaterThan(traceOf(network));
  });

  test('the best edge has zero centrality, and closes a cycle of high loop gain', () => {
    const { before, after, shown } = stepOf('first-order', 2);
    expect(before.centrality('trace', shown.edge!)).toBe(0);
    expect(after.impulseResponse(1, 2)).toBeCloseTo(0.9, 12);
  });

  test('the first edge still wins at 70 % of its rival’s stability limit', () => {
    const { before, shown } = stepOf('first-order', 3);
    const [, limit] = before.exactLimits(shown.edge!);
    expect(before.bestEdge('trace', 0.7 * limit)).toEqual(before.mostCentral('trace'));
  });
});

describe('removal', () => {
  const scoresOf = (step: number) => {
    const { network, shown } = stepOf('removal', step);
    const system = systemOf(network);
    const { score, metric = 'trace' } = shown.view!;
    const found = new EdgeScorer(system, analysisOf(system)).scores({
      score: score!,
      objective: { metric },
    });
    if (!found.ok) throw new Error(found.problem.message);
    const { data, cols } = found.scores;
    return ({ source, target }: EdgeEnds) => data[(+target - 1) * cols + +source - 1];
  };

  test('centrality × weight puts the most missed edge first, and the ECM does not', () => {
    const { network, before } = stepOf('removal', 1);
    const score = scoresOf(1);
    expect(arrow(before.mostCentral('trace'))).toBe('1 → 3');
    expect(arrow(network.edges.toSorted((a, b) => score(b) - score(a))[0])).toBe('1 → 2');
  });

  test('on a line, the true loss is half the first-order estimate', () => {
    const { before, after, shown } = stepOf('removal', 2);
    const estimate = 2 * before.centrality('trace', shown.edge!) * shown.added!;
    expect(after.value('trace') - before.value('trace')).toBeCloseTo(estimate / 2, 12);
  });

  test('the score is the true change, and cutting either path raises the signal at node 4', () => {
    const { network, before } = stepOf('removal', 3);
    const score = scoresOf(3);
    for (const ends of network.edges)
      expect(score(ends)).toBeCloseTo(traceOf(setWeight(network, ends, 0)) - traceOf(network), 9);
    for (const ends of [edge(2, 4), edge(3, 4)]) {
      const signal = measure(setWeight(network, ends, 0)).impulseResponse(4, 2);
      expect(Math.abs(signal)).toBeGreaterThan(4 * Math.abs(before.impulseResponse(4, 2)));
    }
  });

  test('the other two edges have no finite score, and leave rank 2', () => {
    const { network } = stepOf('removal', 4);
    const score = scoresOf(4);
    for (const ends of [edge(1, 2), edge(2, 3)])
      expect([score(ends), measure(setWeight(network, ends, 0)).rank()]).toEqual([-Infinity, 2]);
    expect(score(edge(1, 3))).toBeCloseTo(0, 9);
  });
});

describe('attacker', () => {
  test('the attacker starts ahead, and the best edge for you leaves your own input', () => {
    const { before, shown } = stepOf('attacker', 2);
    expect(before.advantage()).toBeLessThan(0);
    expect(shown.edge!.source).toBe('1');
  });

  test('weakening the attacker’s first edge lowers the spectral radius', () => {
    const { network, before, after, shown } = stepOf('attacker', 3);
    expect(shown.edge!.source).toBe(network.inputs[1].drives[0].node);
    expect(after.stability().spectralRadius).toBeLessThan(before.stability().spectralRadius);
  });

  test('weakening starts steeper and flattens, and strengthening steepens', () => {
    const { network } = stepOf('attacker', 4);
    const gains = (ends: EdgeEnds, step: number) => {
      const at = (k: number) => measure(addWeight(network, ends, k * step)).advantage();
      return [1, 2, 3, 4].map((k) => at(k) - at(k - 1));
    };
    const [weakening, strengthening] = [gains(edge(4, 5), -0.1), gains(edge(1, 2), 0.1)];
    expect(weakening).toEqual(weakening.toSorted((a, b) => b - a));
    expect(strengthening).toEqual(strengthening.toSorted((a, b) => a - b));
    expect(weakening[0]).toBeGreaterThan(strengthening[0]);
  });
});
