import { expect, test } from 'vitest';
import { allocate, withScratch } from '../../../src/linalg/scratch';

test('an array is lent again only after the work that borrowed it has ended', () => {
  const [outer, inner, again] = withScratch(() => [
    allocate(1000),
    withScratch(() => allocate(1000)),
    allocate(1000),
  ]);
  outer.fill(1);
  inner.fill(2);
  expect([outer.at(-1), again.at(-1)]).toEqual([1, 2]);
});

test('outside such work, also after a failure, every array is the caller’s own', () => {
  let borrowed;
  const failing = () => {
    borrowed = allocate(2000);
    throw new Error('failed');
  };
  expect(() => withScratch(failing)).toThrow('failed');
  const own = allocate(2000).fill(1);
  borrowed.fill(2);
  withScratch(() => [allocate(2000).fill(3), allocate(2000).fill(3)]);
  expect(new Set(own)).toEqual(new Set([1]));
});
