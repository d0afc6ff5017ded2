import { describe, expect, test } from 'vitest';
import { scoresCsv } from '../../../src/api/files';
import { analyze } from '../../../src/index';
import { fromRows } from '../../../src/linalg/matrix';

/** The path a → b → c from one input at a. Its Gramian is diag(1, p², p²q²). */
const path = (p, q, more = {}) => ({
  format: 'ecm-studio',
  version: 1,
  horizon: 3,
  nodes: ['a', 'b', 'c'].map((id) => ({ id })),
  edges: [
    { source: 'a', target: 'b', weight: p },
    { source: 'b', target: 'c', weight: q },
  ].filter(({ weight }) => weight !== 0),
  inputs: [{ id: 'u', drives: [{ node: 'a', gain: 1 }] }],
  ...more,
});
const near = (rows) => rows.map((row) => row.map((entry) => entry && expect.closeTo(entry, 12)));
const onPath = (ab, bc) =>
  near([
    [0, 0, 0],
    [ab, 0, 0],
    [0, bc, 0],
  ]);

describe('the option score', () => {
  test('adds nothing unless it is given', async () => {
    expect(await analyze(path(2, 3))).not.toHaveProperty('scores');
  });

  test('gives the scores of a path', async () => {
    expect((await analyze(path(2, 3), { score: 'weighted' })).scores).toEqual(onPath(40, 36));
    expect((await analyze(path(2, 3), { score: 'removal' })).scores).toEqual(onPath(-40, -36));
  });

  test('a removal that makes W singular has no log-det, but has a smallest eigenvalue', async () => {
    const logdet = await analyze(path(2, 3), { score: 'removal', metric: 'logdet' });
    expect(logdet.scores).toEqual(onPath(null, null));
    expect(logdet.warnings).toEqual(['Edges with no score (uncontrollable without it): 2.']);
    const least = await analyze(path(2, 3), { score: 'removal', metric: 'min-eigenvalue' });
    expect(least.scores).toEqual(onPath(-1, -1));
  });

  test('refuses a score that is unknown or does not apply', async () => {
    await expect(analyze(path(2, 3), { score: 'constructor' })).rejects.toThrow(/Use one of ecm,/);
    await expect(
      analyze(path(2, 3, { time: 'continuous' }), { score: 'fixed-radius' }),
    ).rejects.toThrow(/needs discrete time/);
  });
});

describe('the option baseline', () => {
  test('gives its value, the changed edges and the difference of scores', async () => {
    const { value, baseline } = await analyze(path(2, 0), {
      score: 'weighted',
      baseline: path(2, 3),
    });
    expect([value, baseline.value]).toEqual([5, 41]);
    expect(baseline.changedEdges).toEqual([{ source: 'b', target: 'c', before: 3, after: 0 }]);
    expect(baseline.difference).toEqual(onPath(4 - 40, -36));
  });

  test('matches nodes by label, whatever their ids and order', async () => {
    const renumbered = {
      ...path(2, 3),
      nodes: [{ id: 'a', label: 'c' }, { id: 'b' }, { id: 'c', label: 'a' }],
      edges: [
        { source: 'c', target: 'b', weight: 2 },
        { source: 'b', target: 'a', weight: 3 },
      ],
      inputs: [{ id: 'u', drives: [{ node: 'c', gain: 1 }] }],
    };
    const { baseline } = await analyze(path(2, 3), { baseline: renumbered });
    expect(baseline).toMatchObject({ changedEdges: [], remarks: [], difference: onPath(0, 0) });
  });

  test('matches a renamed node by id, but not two networks whose labels all differ', async () => {
    const labelled = (labels) =>
      path(2, 3, { nodes: [...labels].map((label, k) => ({ id: 'abc'[k], label })) });
    const { baseline } = await analyze(labelled('xyz'), { baseline: labelled('xyw') });
    expect(baseline).toMatchObject({ changedEdges: [], remarks: [] });
    await expect(analyze(labelled('xyz'), { baseline: labelled('pqr') })).rejects.toThrow(
      /None of its nodes/,
    );
    // The ids would match all three, but y has moved to another row.
    const moved = await analyze(labelled('xyz'), { baseline: labelled('xwy') });
    expect(moved.baseline.remarks).toEqual(['Nodes added: "z".', 'Nodes removed: "w".']);
  });

  test('names other nodes, inputs and horizons, and gives a new node no difference', async () => {
    const wider = path(2, 3, {
      horizon: 4,
      nodes: ['a', 'b', 'c', 'd'].map((id) => ({ id })),
      inputs: [{ id: 'u', drives: [{ node: 'b', gain: 1 }] }],
    });
    const { baseline } = await analyze(wider, { baseline: path(2, 3) });
    expect(baseline.remarks).toEqual([
      expect.stringMatching(/^Nodes added: .?d/),
      expect.stringMatching(/^Inputs added: .?b/),
      expect.stringMatching(/^Inputs removed: .?a/),
      'The baseline’s horizon is 3.',
    ]);
    expect(baseline.difference[3]).toEqual([null, null, null, null]);
  });

  test('warns of a baseline with no value, and refuses one with no node in common', async () => {
    const { baseline, warnings } = await analyze(path(2, 3), {
      metric: 'logdet',
      baseline: path(2, 0),
    });
    expect(baseline).toMatchObject({ value: null, difference: null });
    expect(warnings).toEqual([expect.stringMatching(/^The baseline has no value/)]);
    const stranger = path(0, 0, { nodes: [{ id: 'z' }], inputs: [] });
    await expect(analyze(path(2, 3), { baseline: stranger })).rejects.toThrow(/None of its nodes/);
  });
});

test('a ranking of losses starts with the infinite ones, and lists existing edges only', async () => {
  const scores = fromRows([
    [0, 0, 0],
    [-1, 0, 0],
    [0, -Infinity, 0],
  ]);
  const text = await scoresCsv(path(2, 3), scores, {
    column: 'removal',
    among: 'existing',
    order: 'lowest',
  });
  expect(text.trim().split('\n')).toEqual([
    'rank,source,target,source label,target label,removal,weight',
    '1,b,c,b,c,-Infinity,3',
    '2,a,b,a,b,-1,2',
  ]);
});
