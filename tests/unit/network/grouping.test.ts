import { expect, test } from 'vitest';
import { detectCommunities } from '../../../src/index';
import { labelByAttribute } from '../../../src/network/attributes';
import { emptyDocument } from '../../../src/network/document';
import { nameGroupings } from '../../../src/network/name-groups';

const named = (names) => ({ ...emptyDocument(), nodes: names.split(' ').map((id) => ({ id })) });

test('groups are offered from the parts of the names, sides first', () => {
  const offered = (names) => nameGroupings(named(names)).map(Object.values);
  expect(offered('L_a L_b R_c R_d Vermis_1')).toEqual([
    ['hemisphere', ['L', 'L', 'R', 'R', undefined]],
  ]);
  expect(offered('a.L a.R b.L b.R')).toEqual([
    ['hemisphere', ['L', 'R', 'L', 'R']],
    ['prefix', ['a', 'a', 'b', 'b']],
  ]);
  expect(offered('n_1 n_2 n_3 n_4')).toEqual([]);
});

test('naming the nodes by an attribute loses no label', () => {
  const nodes = [{ id: '1', label: 'YKR026C', attributes: { gene: 'GCN3' } }, { id: '2' }];
  const renamed = labelByAttribute({ ...emptyDocument(), nodes }, 'gene');
  expect(renamed.nodes.map(({ label }) => label)).toEqual(['GCN3', undefined]);
  expect(labelByAttribute(renamed, 'name').nodes[0].label).toBe('YKR026C');
});

test.each([1, 1e-14, -1])('planted communities are found at the scale %d', async (scale) => {
  const planted = [2, 1, 1, 2, 1, 2, 1];
  const ids = planted.map((_, k) => `${k}`);
  // Every edge runs one way. Those between communities are weak, or else strong and negative.
  const between = scale === 1 ? -9 : 0.05;
  const edges = ids.flatMap((source, i) =>
    ids.slice(i + 1).map((target) => ({
      source,
      target,
      weight: scale * (planted[i] === planted[target] ? 1 : between),
    })),
  );
  edges.push({ source: 'alone', target: 'alone', weight: scale });
  const { nodes } = await detectCommunities({ ...named(`${ids.join(' ')} alone`), edges });
  expect(nodes.map(({ attributes }) => attributes?.community)).toEqual([...planted, undefined]);
});
