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

test.each([
  ['b = [0; 1]', 1, undefined],
  ['C = [1 0]', 2, ['1']],
  ['c = [1 0]', 2, ['1']],
  ['b = [0; 1]; C = [1 0]', 1, ['1']],
])('an A with a negative trace and %s is a model', async (rest, inputs, outputs) => {
  const { document, edges, guesses } = await read(`A = [0 1; -2 -3]; ${rest};`);
  expect([edges, guesses]).toEqual(['1>2:-2 2>1:1 2>2:-3', []]);
  expect([document.inputs.length, document.outputs]).toEqual([inputs, outputs]);
});

test.each([
  ['b = [0; 1]', 1, undefined],
  ['C = [1 0]', 2, ['1']],
])('any other A with %s is asked about', async (rest, inputs, outputs) => {
  const script = `A = [0 1; 2 0]; ${rest};`;
  expect((await read(script)).guesses).toEqual(['rows']);
  expect((await read(`A = [0 1; 1 0]; ${rest};`)).guesses).toEqual(['rows']);
  const { document, edges, guesses } = await read(script, { rows: 'targets' });
  expect([edges, guesses]).toEqual(['1>2:2 2>1:1', []]);
  expect([document.inputs.length, document.outputs]).toEqual([inputs, outputs]);
  const network = await read(script, { rows: 'sources' });
  expect([network.edges, network.document.inputs.length]).toEqual(['1>2:1 2>1:2', 2]);
  expect(network.document.outputs).toBeUndefined();
});

test.each([
  'A = [0 1; 2 0]; C = [0.3 0.5];',
  'A = [0 1; 2 0]; b = 0.1;',
  'Problem.A = [0 1; 2 0]; Problem.b = [0; 1];',
])('%s is no model', async (script) => {
  expect(await read(script)).toMatchObject({ edges: '1>2:1 2>1:2', guesses: [] });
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
