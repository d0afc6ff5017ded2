import { describe, expect, test } from 'vitest';
import { addWeight } from '../../../src/network/edits';
import { makeUndirected } from '../../../src/network/symmetry';
import { validateDocument } from '../../../src/network/validate';
import { DEFAULT_VIEW } from '../../../src/state/view';
import { scriptOf, workOut } from '../../../src/ui/pages/learn/questions/written-script';
import { findFault } from '../../../src/ui/pages/learn/tutor';

const ends = ([source, target]: string) => ({ source, target });
const networkOf = (weights, horizon = 3) =>
  validateDocument({
    format: 'ecm-studio',
    version: 1,
    horizon,
    nodes: [{ id: 'c' }, { id: 'a' }, { id: 'b' }],
    edges: Object.entries(weights).map(([name, weight]) => ({ ...ends(name), weight })),
    inputs: [{ id: 'u', drives: [{ node: 'a', gain: 1 }] }],
  });

// With weights p, q and r round the cycle a → b → c → a, tr W = 1 + p² + p²q² over three steps,
// and the spectral radius is the cube root of pqr.
const [p, q, r] = [0.8, 0.5, 0.4];
const cycle = networkOf({ ab: p, bc: q, ca: r });

function stepOf(question, { network = cycle, view = {}, edge = 'ab', locked = [] } = {}) {
  const selection = { nodes: [], inputs: [], edges: edge ? [ends(edge)] : [] };
  return {
    screen: { network, view: { ...DEFAULT_VIEW, ...view }, selection, added: 0, focus: [] },
    locked,
    question: { ask: '', hint: '', explanation: '', ...question },
  };
}

function faultOf(step, attempt) {
  const { network, view } = step.screen;
  return findFault(
    { setup: { network }, script: () => scriptOf(step) },
    { answer: '', network, view, edge: null, ...attempt },
  );
}

describe('the best edge', () => {
  const passing = (step) =>
    ['ab', 'ba', 'bc', 'cb', 'ca', 'ac'].filter((name) => !faultOf(step, { edge: ends(name) }));

  test('follows the step’s ranking and score', () => {
    expect(passing(stepOf({ kind: 'edge' }))).toEqual(['ab']);
    // Θ is p(1 + q²) for a → b and p²q for b → c, so a heavy first edge favours the second.
    const network = networkOf({ ab: 3, bc: q });
    expect(passing(stepOf({ kind: 'edge' }, { network }))).toEqual(['bc']);
    const view = { score: 'removal', among: 'existing', order: 'lowest' };
    expect(passing(stepOf({ kind: 'edge' }, { network, view }))).toEqual(['ab']);
  });

  test('may be any of those that are tied', () => {
    const network = networkOf({ ab: p, ac: p });
    expect(passing(stepOf({ kind: 'edge' }, { network }))).toEqual(['ab', 'ac']);
  });

  test('is not asked for where every edge would pass', () => {
    const network = networkOf({ ab: p }, 1);
    expect(() => workOut(stepOf({ kind: 'edge' }, { network }))).toThrow('tied');
  });
});

describe('a value', () => {
  const question = (quantity, added = 0.2) => ({ kind: 'value', quantity, added, tolerance: 0.01 });

  test.each([
    ['metric', 1 + 1 + q ** 2],
    ['change', (1 - p ** 2) * (1 + q ** 2)],
    ['centrality', p * (1 + q ** 2)],
    ['stability', Math.cbrt(q * r)],
    ['limit', 1 / (q * r) - p],
  ])('%s passes within the tolerance only', (quantity, truth) => {
    const passes = (share) => !faultOf(stepOf(question(quantity)), { answer: `${share * truth}` });
    expect([0.989, 0.991, 1.009, 1.011, -1].map(passes)).toEqual([false, true, true, false, false]);
  });

  test('that cannot be asked for has a reason', () => {
    expect(() => workOut(stepOf(question('change'), { edge: '' }))).toThrow('Select the one edge');
    const network = networkOf({ ab: p });
    expect(() => workOut(stepOf(question('limit'), { network }))).toThrow('No weight added');
    const view = { metric: 'logdet' };
    expect(() => workOut(stepOf(question('metric'), { network, view }))).toThrow('singular');
  });

  test('that the unchanged network would pass has a caution', () => {
    expect(workOut(stepOf(question('metric', 0.001))).caution).toContain('passes too');
    expect(workOut(stepOf(question('metric'))).caution).toBeUndefined();
  });
});

describe('a goal', () => {
  const goal = { kind: 'goal', direction: 'at-least', target: 2.2 };
  const after = (step, name, added, more = {}) =>
    faultOf(step, { network: addWeight(step.screen.network, ends(name), added), ...more });

  test('needs the step’s metric, and a stable network', () => {
    const step = stepOf(goal);
    expect(after(step, 'ab', 0.2)).toBeUndefined();
    expect(after(step, 'ab', 0.1)).toContain('must be at least 2.2');
    expect(after(step, 'ab', 5)).toContain('not stable');
    expect(faultOf(step, { network: { ...cycle, horizon: 30 } })).toContain('horizon');
    const lower = stepOf({ ...goal, direction: 'at-most', target: 1.5 });
    expect([after(lower, 'ab', -0.2), after(lower, 'ab', 0.2)].map(Boolean)).toEqual([false, true]);
  });

  test('keeps to the budget and the locks', () => {
    const step = stepOf({ ...goal, budget: 0.2 });
    expect(after(step, 'ab', 0.2)).toBeUndefined();
    expect(after(step, 'ab', 0.21)).toContain('over the budget');
    expect(after(stepOf(goal), 'ac', 0.7)).toBeUndefined();
    expect(after(stepOf(goal, { locked: ['structure'] }), 'ac', 0.7)).toContain('new edge');
    expect(() => workOut(stepOf(goal, { locked: ['weights'] }))).toThrow('locked');
  });

  test('counts an undirected edge once', () => {
    const network = makeUndirected(networkOf({ ab: 0.5, ba: 0.5 }));
    const step = stepOf({ ...goal, target: 1.7, budget: 0.2 }, { network });
    expect(after(step, 'ab', 0.2)).toBeUndefined();
  });
});

test('a choice leaves out empty answers, and refuses two that are the same', () => {
  const choice = (choices, right) => stepOf({ kind: 'choice', choices, right, hint: 'Think.' });
  const step = choice(['', 'No', 'Yes'], 2);
  expect(['No', 'Yes'].map((answer) => faultOf(step, { answer }))).toEqual(['Think.', undefined]);
  expect(() => workOut(choice(['', 'No', 'Yes'], 0))).toThrow('empty');
  expect(() => workOut(choice(['Yes', 'Yes '], 0))).toThrow('the same');
});
