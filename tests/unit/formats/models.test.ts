import { expect, test } from 'vitest';
import { fixture } from './binary-samples';
import { read, refusal } from './read';
import { MATPOWER } from './samples';

test('a model in a struct has its names, inputs, outputs and sample time', async () => {
  const { document, edges } = await read(fixture('model.mat'));
  expect(edges).toBe('p>p:-0.5 p>r:0.5 q>p:2 r>q:4');
  expect(document).toMatchObject({
    time: 'discrete',
    outputs: ['q'],
    inputs: [
      {
        drives: [
          { node: 'p', gain: 1 },
          { node: 'r', gain: -2 },
        ],
      },
    ],
  });
});

test('a model in an .npz file may have a vector for B, and its rows can be overruled', async () => {
  const { document, edges, doubts } = await read(fixture('model.npz'));
  expect(edges).toBe('1>1:-0.5 1>3:0.5 2>1:2 3>2:4');
  expect(document.inputs).toHaveLength(1);
  expect(doubts).toEqual(['time']);
  const turned = await read(fixture('model.npz'), { rows: 'sources' });
  expect(turned.edges).toBe('1>1:-0.5 1>2:2 2>3:4 3>1:0.5');
});

test('two networks whose names end in A and B are no model', async () => {
  const opened = await read('groupA = [0 1; 0 0]; groupB = [0 2; 0 0];', { variable: 'groupA' });
  expect(opened.edges).toBe('1>2:1');
  expect(opened.document.inputs).toHaveLength(2);
});

const GRID = '10>20:12 20>10:12 20>35:5 35>20:5';

test.each([
  ['a script', MATPOWER],
  ['version 1', MATPOWER.replaceAll('mpc.', '')],
  ['a solved case in a .mat file', fixture('matpower.mat')],
])(
  'MATPOWER, as %s: parallel branches add up, and one out of service is left out',
  async (_, file) => {
    const { edges, notes, document } = await read(file);
    expect(edges).toBe(GRID);
    expect(notes).toContain('1 branch is out of service');
    expect(document.nodes[0].attributes).toMatchObject({ type: 'reference' });
  },
);

test('MATPOWER: names, a change of units, a branch without reactance, an unknown bus', async () => {
  const named = await read(`${MATPOWER}mpc.bus_name = {\n 'North';\n 'O''Hare';\n 'South';\n};`);
  expect(named.names).toEqual(['North', "O'Hare", 'South']);
  const rescaled = await read(
    `${MATPOWER}mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / 9;`,
  );
  expect(rescaled.notes).toContain('x is taken as it is listed');
  expect(await refusal(MATPOWER.replace('-0.2', '0'))).toContain('from bus 20 to 35, x is 0');
  expect(await refusal(MATPOWER.replace('20 35', '20 36'))).toContain('there is no bus 36');
});
