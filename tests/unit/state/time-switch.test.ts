import { expect, test } from 'vitest';
import { emptyDocument, type NetworkDocument } from '../../../src/network/document';
import { setWeight, weightOf } from '../../../src/network/edits';
import { convertTime } from '../../../src/network/time-conversion';
import { currentDocument, editDocument, newSlot, pushRevision } from '../../../src/state/document';
import { canSwitchBack, switchBack, switchTime } from '../../../src/state/time-switch';

const LOOP = { source: 'a', target: 'a', weight: Math.PI * 1e-9 };
const network: NetworkDocument = {
  ...emptyDocument(),
  nodes: [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
  edges: [
    LOOP,
    { source: 'a', target: 'b', weight: 0.5 },
    { source: 'c', target: 'c', weight: 0.9 },
  ],
};
const open = (document) => pushRevision({ document, slot: newSlot(), untouched: false });

test('continuous time takes A − I, and discrete time a horizon in which edges act', () => {
  const continuous = convertTime(network, 'continuous');
  expect(continuous.edges.map(({ weight }) => weight)).toEqual([
    expect.closeTo(LOOP.weight - 1, 15),
    0.5,
    -0.1,
    -1,
  ]);
  const horizons = [1, 2.5, 'infinite' as const].map(
    (horizon) => convertTime({ ...continuous, horizon }, 'discrete').horizon,
  );
  expect([continuous.horizon, ...horizons]).toEqual([3, 3, 3, 'infinite']);
});

test('switching back restores every digit, and a fractional horizon', () => {
  open({ ...network, time: 'continuous', horizon: 0.25 });
  const before = currentDocument();
  switchTime('discrete', 'convert');
  expect(canSwitchBack('continuous')).toBe(true);
  switchBack();
  expect(currentDocument()).toEqual(before);
});

test('after an edit, converting back keeps the edit and restores the other weights', () => {
  open(network);
  switchTime('continuous', 'convert');
  editDocument((document) => setWeight(document, { source: 'c', target: 'c' }, -0.3));
  expect(canSwitchBack('discrete')).toBe(false);
  switchTime('discrete', 'convert');
  expect(weightOf(currentDocument(), LOOP)).toBe(LOOP.weight);
  expect(currentDocument().edges.map(({ weight }) => weight)).toEqual([LOOP.weight, 0.5, 0.7]);
});

test('another network is never given the weights of the last one', () => {
  open(network);
  switchTime('continuous', 'convert');
  open(currentDocument());
  expect(canSwitchBack('discrete')).toBe(false);
});
