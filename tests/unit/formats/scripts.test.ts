import { describe, expect, test } from 'vitest';
import { read, refusal } from './read';

const MATLAB = '[-1 2 0; 0 -3 4; 0.5 0 -5]';
const PYTHON = '[[-1, 2, 0], [0, -3, 4], [0.5, 0, -5]]';
/** The rows of A are targets. */
const EDGES = '1>1:-1 1>3:0.5 2>1:2 2>2:-3 3>2:4 3>3:-5';
const INPUTS = [{ id: 'u1', drives: [{ node: '3', gain: 0.5 }] }];

describe('a model is the same however its script is written', () => {
  test.each([
    `A=${MATLAB};B=[0;0;.5];C=[1,0,0];D=[0];`,
    `%% Plant\nclc; clear all\nA = ${MATLAB};\nB = [0 0 .5]';\ntitle('It''s 50% done; ok')\nK = place(A,B,p);\nAcl = A-B*K;`,
    'm = 2; k = 1; % spring\nA = [-k m 0\n 0 -(k + m) m^2\n k/m 0 -10/m];\nB = (1/m)*[0; 0; 1];',
    'A = [-1 2 0; ...\r\n 0 -3 4; ... row two\r\n 1 - .5 0 -5];\r\nB = [zeros(2,1); 1]/2;',
    'K = [2 0; -3 4];\nA = [[-1; 0] K; [1 0 -10]/2];\nI = eye(size(A));\nB = I(:, end)/2;',
    'M = [1 1 0; 0 1 0; 0 0 2];\nA = M\\[-1 -1 4; 0 -3 4; 1 0 -10];\nB = inv(M)*[0; 0; 1];',
    'A = diag([-1 -3 -5]) + diag([2 4], 1);\nA(3,1) = .5;\nB = zeros(3,1);\nB(3) = .5;',
    `F = ${MATLAB}; G = [0;0;.5];\nsys = ss(F, G, eye(3), 0);`,
    `sys = ss(${MATLAB}, [0;0;.5], eye(3), 0)`,
    `function [A, B] = plant()\nA = ${MATLAB};\nB = [0;0;.5];\nfor k = 1:9\n x(:,k+1) = A*x(:,k);\nend\nend`,
    '>> A\n\nA =\n\n -1 2 0\n 0 -3 4\n 0.5 0 -5\n\nB =\n\n (3,1) 0.5\n\nD = 0\n',
    'sys =\n\n A =\n x1 x2 x3\n x1 -1 2 0\n x2 0 -3 4\n x3 0.5 0 -5\n\n B =\n u1\n x1 0\n x2 0\n x3 0.5\n',
    `import numpy as np\nA = np.array(${PYTHON}, dtype=float)\nB = np.array([0, 0, .5]).reshape(-1, 1)`,
    `if __name__ == '__main__':\n  m, k = 2, 1\n  A = np.array(${PYTHON})\n  B = np.zeros((3, 1))\n  B[2, 0] = k / m`,
    'K = np.array([[2, 0], [-3, 4]])\nA = np.block([[-np.eye(2, 1), K], [.5, 0, -5]])\nB = np.vstack((np.zeros((2, 1)), [[.5]]))',
    '>>> A = np.array([[-1, 2, 0],\n...   [0, -3, 4], [.5, 0, -5]])\n>>> B = np.array([0, 0, .5])',
    `!pip install control\nA: np.ndarray = np.array(${PYTHON})\nB = [[0], [0], [.5]]\n1 + 1`,
    "A = np.matrix('-1 2 0; 0 -3 4; 0.5 0 -5')\nB = np.matrix('0; 0; .5')",
    `StateSpaceContinuous(\narray(${PYTHON}),\narray([[0.], [0.], [.5]]),\narray([[1., 1., 0.]]),\narray([[0.]]),\ndt: None\n)`,
    'A <- matrix(c(-1,2,0, 0,-3,4, .5,0,-5), nrow = 3, byrow = TRUE)\nB <- matrix(c(0, 0, .5))',
    'A <- matrix(c(-2,0,1, 4,-6,0, 0,8,-10), 3, 3) %*% diag(3) / 2\nB <- matrix(0, 3, 1)\nB[3, 1] <- .5',
  ])('%j', async (script) => {
    const { edges, document, guesses } = await read(script);
    expect(edges).toBe(EDGES);
    expect(document).toMatchObject({ inputs: INPUTS, time: 'continuous' });
    expect(guesses).toEqual([]);
  });
});

test.each([
  ['ss(A, B, C, 0)', 'continuous'],
  ['ss(A, B, C, 0, 0.1)', 'discrete'],
  ['ss(A, B, C, 0, h)', 'continuous'],
  ["ss(A, B, C, 0, 'InputName', 'F')", 'continuous'],
  ['ct.ss(A, B, C, 0, dt=True)', 'discrete'],
  ['C', 'discrete'],
])('%s is in %s time, which the user can overrule', async (call, time) => {
  const script = `h = 0; A = [.5 1; 0 .5]; B = [0; 1]; C = [1 0];\nsys = ${call}`;
  expect(await read(script)).toMatchObject({ document: { time }, doubts: ['time'] });
  expect((await read(script, { time: 'continuous' })).document.time).toBe('continuous');
});

test('C gives the outputs where its rows pick single nodes, and is otherwise noted', async () => {
  const withC = (C) => read(`A = ${MATLAB}; B = [0; 0; 1]; C = ${C};`);
  expect((await withC('[0 0 1; 1 0 0]')).document.outputs.toSorted()).toEqual(['1', '3']);
  expect((await withC('eye(3)')).document.outputs).toBeUndefined();
  const mixed = await withC('[1 1 0]');
  expect(mixed.document.outputs).toBeUndefined();
  expect(mixed.notes).toContain('"C" has rows that mix several nodes');
});

test('a B that cannot be worked out is named, and A is still read by its rows', async () => {
  const { edges, notes } = await read(`A = ${MATLAB};\nB = rand(3, 1);`);
  expect(edges).toBe(EDGES);
  expect(notes).toContain('Every node gets an input, since "B" cannot be read. Line 2');
});

test.each([
  ['A = [0 1;\n -k 0];', 'Line 2: "k" is not a finite number'],
  ['k = rand;\nA = [0 1; -k 0];', 'Line 1: "rand"'],
  ['A = [0 1; 1 0];\nA = expm(A);', 'Line 2'],
  ['A = [0 1; 1 0];\nfor k = 1:2\n A(k,k) = 1;\nend', 'Line 3'],
  ['A = [0 1; 1 0];\nif x, A = A/2; end', 'Line 2'],
  ['A = [0 1; 1 0];\nA(3,3) = 1;', 'Line 2'],
  ['A = [0 1; 1 0];\n[A, B] = c2d(A, B, h);', 'Line 2'],
  ['A = [0 1; 1 0]^2', 'Line 1'],
  ['A = [0 1i; 1 0]', 'Line 1'],
  ['A = [0 1; 1 0] + [1 2]', 'Line 1'],
  ['A = [[0, 1]] * 2', 'not run'],
  ['A = [[0, 1], [1, 0]] * 2', 'not run'],
  ['P = np.array([[0, 1], [2, 0]])\nA = P * P', 'Line 2'],
  ['A = np.ones((2, 2))\nnp.fill_diagonal(A, 0)', 'Line 2'],
  ['A = matrix(c(0, 1, 1, 0), 2)\nfor (k in 1:2) {\n A[k, k] <- 1\n}', 'Line 2'],
  ['A = zeros(5000)', '5,000 nodes'],
  ['A = ones(2000);\nA = A*A;', 'too large together'],
])('%j is refused rather than read in part', async (script, message) => {
  expect(await refusal(script)).toContain(message);
});
