import { expect, test } from 'vitest';
import { allocate, withScratch } from '../../../src/linalg/scratch';

test('an array is lent again only after the work that borrowed it has ended', () => {
  const [outer, inner, again] = withScratch(() => [
    allocate(1000),
    withScratch(() => allocate(1000)),
    allocate(1000),
  ]);
  expect(inner).not.toBe(outer);
  expect(again).toBe(inner);
});

test('outside such work, also after a failure, every array is the caller’s own', () => {
  let borrowed;
  const failing = () => {
    borrowed = allocate(2000);
    throw new Error('failed');
  };
  expect(() => withScratch(failing)).toThrow('failed');
  const own = allocate(2000);
  expect(own).not.toBe(borrowed);
  expect(withScratch(() => [allocate(2000), allocate(2000)]).includes(own)).toBe(false);
});
