import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/network/random';
import { archive, fixture, workbook } from './binary-samples';
import { bytesOf, open, read, refusal } from './read';
import { MATPOWER, SAMPLES } from './samples';

const BINARY = [
  'fortran.npy',
  'named.npz',
  'sparse.npz',
  'dense.mat',
  'struct.mat',
  'level4.mat',
  'stack.mat',
  'model.mat',
  'matpower.mat',
  'weights.txt.bz2',
];
const FILES = {
  ...SAMPLES,
  ...Object.fromEntries(BINARY.map((name) => [name, fixture(name)])),
  'edge table': 'Title\nsource;target;weight\n"a";b;0,5\nb;c;-2\n# note\nc;c;3\n',
  'matrix table': ',a,b,c\na,0,0.5,0\nc,,,3\nb,0,0,-2\n',
  'bare matrix': '0 1 0 0\n0 0 2 0\n0 0 0 3\n4 0 0 0\n',
  'networkx edge list': "a b {'weight': 0.5}\nb c {}\n",
  'Matrix Market': '%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 0.5\n3 3 -2\n',
  literal: 'A = np.array([[0, 0.5], [1, 0]])',
  display: 'A =\n\n 1.0e+03 *\n\n 0 0.5\n 1 0\n',
  'R display': '     [,1] [,2]\n[1,]    0  0.5\n[2,]    1  0.0\n',
  'wrapped display': '  a b\na 0 1\nb 2 0\nc 0 .\n  c\na 0\nb 3\nc 0\n',
  'sparse display': 'S = 3×3 sparse double matrix (2 nonzeros)\n (3,1) 3\n (1,2) 0.5\n',
  'MATLAB script':
    "m = 2;\nA = [zeros(1), eye(1); -[1 2]/m];\nA(1,:) = inv(m)\\A(2,:);\nB = [0 1]';\nss(A,B,[1 0],0,.1)",
  'Python script':
    'm, k = 2, 1\nA = np.block([[0, k], [np.diag([m]), 0]]).T\nB = np.vstack((0, A[0][1])).reshape(-1, 1)',
  'R script': 'A <- matrix(c(0, 1, 2, 0), nrow = 2, byrow = T)\nB <- rbind(0, 1)',
  'MATPOWER case': MATPOWER,
  SIF: 'a pp b c\nb inhibits c\nlone\n',
  archive: archive({ 'weights.txt': '0 2\n3 0', 'centres.txt': 'a 0 1 2\nb 3 4 5' }),
  workbook: workbook({ Edges: [['a', 'b', 1]] }),
};

// `open` turns an InputError into a message, and lets any other error through.
test.each(Object.entries(FILES))(
  'a damaged %s is read or refused, and never crashes',
  async (_, file) => {
    const bytes = bytesOf(file);
    const random = seededRandom(bytes.length);
    const below = (limit) => Math.floor(random() * limit);
    let refused = 0;
    for (let trial = 0; trial < 300; trial++) {
      const damaged = Uint8Array.from(trial % 3 ? bytes : bytes.subarray(0, below(bytes.length)));
      for (let flips = trial % 3; flips > 0; flips--) {
        damaged[below(damaged.length)] = random() < 0.5 ? below(256) : bytes[below(bytes.length)];
      }
      const opened = await open(damaged);
      if (opened.ok) continue;
      expect(opened.message).toMatch(/^[^\n]{10,700}$/);
      expect(opened.message).not.toMatch(/\[object|: undefined\b(?! entity)/);
      refused++;
    }
    expect(refused).toBeGreaterThan(0);
  },
);

test.each(['named.npz', 'struct.mat', 'weights.txt.bz2'])(
  'no flipped bit changes a weight in %s',
  async (name) => {
    const bytes = fixture(name);
    const weights = ({ edges }) => edges.map(({ weight }) => weight);
    const right = weights((await read(bytes)).document);
    for (let at = 0; at < bytes.length; at++) {
      const opened = await open(Uint8Array.from(bytes, (byte, k) => (k === at ? byte ^ 4 : byte)));
      if (opened.ok) expect(weights(opened.value)).toEqual(right);
    }
  },
);

const chain = (count) => Array.from({ length: count - 1 }, (_, k) => `${k} ${k + 1}\n`).join('');

test('2,000 nodes are read and more are refused, whatever declares them', async () => {
  expect((await read(chain(2000))).names).toHaveLength(2000);
  expect(await refusal(chain(2001))).toContain('2,001 nodes, and the limit is 2,000');
  expect(await refusal(chain(300_000))).toContain('more than 2,000 nodes');
  expect(await refusal('0,'.repeat(5000))).toContain('2,000');
  expect(await refusal('*Vertices 4000000000')).toContain('4,000,000,000 nodes');
  expect(await refusal(`{"nodes": [${'0,'.repeat(2000)}0]`)).toContain('2,001 nodes');
  // These are cut short, which is never reached.
  const edges = (pattern) => chain(5000).replace(/(\d+) (\d+)/g, pattern);
  for (const file of [
    `<graphml><graph>${edges('<edge source="$1" target="$2"/>')}`,
    `<gexf><graph><edges>${edges('<edge source="$1" target="$2"/>')}`,
    `graph [ ${edges('edge [ source $1 target $2 ]')}`,
  ]) {
    expect(await refusal(file)).toContain('more than 2,000 nodes');
  }
  const market = '%%MatrixMarket matrix coordinate real general\n900000 900000 0';
  expect(await refusal(market)).toContain('900,000 nodes');
});

test('100 MB is the limit, also once unpacked', async () => {
  const zeros = Buffer.alloc(100_000_001);
  expect(await refusal(zeros)).toContain('100 MB.');
  expect(await refusal(gzipSync(zeros, { level: 1 }))).toContain('100 MB once unpacked');
  const packed = deflateSync(zeros, { level: 1 });
  const tag = Buffer.from(Uint32Array.of(15, packed.length).buffer);
  const mat = Buffer.concat([fixture('dense.mat').subarray(0, 128), tag, packed]);
  expect(await refusal(mat)).toContain('100 MB once unpacked');
  const far = workbook({ Far: '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>' });
  expect(await refusal(far)).toContain('20 million cells');
});

test('files of next to nothing but separators are refused', async () => {
  expect(await refusal(`${'\r'.repeat(10_000_001)}a,b`)).toContain('10 million lines');
  expect(await refusal(`{"a": [${'0,'.repeat(12_000_000)}0]}`)).toContain('12 million JSON values');
});

test.each([
  `<graphml>${'<a>'.repeat(1e5)}`,
  `graph [ ${'a [ '.repeat(1e5)}`,
  `{"nodes":${'['.repeat(1e5)}`,
  '['.repeat(1e5),
])('deep nesting %# is refused', async (file) => {
  expect(await refusal(file)).toContain('nested deeper');
});
