import { expect, it } from 'vitest';
import { rankEdges } from '../../../src/control/centrality/ranking';
import { fromRows, zeros } from '../../../src/linalg/matrix';
import { seededRandom } from '../../../src/network/random';

it('ranks as a full sort does, for every choice', () => {
  const random = seededRandom(7);
  const [scores, A] = [zeros(9), zeros(9)];
  scores.data.forEach((_, k) => {
    scores.data[k] = Math.round(20 * random() - 10);
    A.data[k] = Number(random() < 0.4);
  });
  const all = [...scores.data].map((value, k) => ({
    source: k % 9,
    target: Math.floor(k / 9),
    value,
    present: A.data[k] !== 0,
  }));
  const merits = { highest: (x) => x, lowest: (x) => -x, size: Math.abs };
  for (const among of ['all', 'existing', 'absent']) {
    for (const [order, merit] of Object.entries(merits)) {
      for (const selfLoops of [false, true]) {
        const sorted = all
          .filter(
            (edge) =>
              (selfLoops || edge.source !== edge.target) &&
              among !== (edge.present ? 'absent' : 'existing'),
          )
          .sort((a, b) => merit(b.value) - merit(a.value));
        expect(rankEdges(scores, A, { among, order, selfLoops }, 12)).toEqual(sorted.slice(0, 12));
      }
    }
  }
});

it('lists an undirected edge once, and keeps only the edges asked for', () => {
  const scores = fromRows([
    [9, 1, 3],
    [1, 9, 2],
    [3, 2, 9],
  ]);
  const options = { among: 'all', order: 'highest', selfLoops: false, symmetric: true };
  const names = (more) =>
    rankEdges(scores, scores, { ...options, ...more }, 9).map((e) => `${e.source}${e.target}`);
  expect(names({})).toEqual(['02', '12', '01']);
  expect(names({ accepts: (source, target) => source === 1 || target === 1 })).toEqual([
    '12',
    '01',
  ]);
});
