import { describe, expect, test } from 'vitest';
import { addNode, addWeight, setHorizon, setWeight } from '../../../src/network/edits';
import { addInputs } from '../../../src/network/input-edits';
import { validateDocument } from '../../../src/network/validate';
import { DEFAULT_VIEW } from '../../../src/state/view';
import type { Setup } from '../../../src/ui/pages/learn/lesson';
import { LESSONS } from '../../../src/ui/pages/learn/lessons';
import { measure } from '../../../src/ui/pages/learn/measure';
import { edge } from '../../../src/ui/pages/learn/notation';
import { findFault } from '../../../src/ui/pages/learn/tutor';

function attemptAt({ network, view, edge = null, added = 0 }: Setup, answer = '') {
  return {
    answer,
    edge,
    network: edge && added ? addWeight(network, edge, added) : network,
    view: { ...DEFAULT_VIEW, ...view },
  };
}

test('the ids in links stay as they are', () => {
  expect(LESSONS.map(({ id }) => id)).toEqual(
    expect.arrayContaining(
      'reachability energy metrics slope inputs stem-buds cycles first-order attacker'.split(' '),
    ),
  );
});

describe.each(
  LESSONS.flatMap(({ id, steps }) => steps.map((step, k) => ({ id, number: k + 1, ...step }))),
)('$id, step $number', ({ setup, script }) => {
  const written = script(measure);
  const { task, outcome } = written;
  const faultOf = (shown: Partial<Setup>, answer?: string) =>
    findFault({ setup, script }, attemptAt({ ...setup, ...shown }, answer));

  test('has valid networks, and a number wherever the text calls for one', () => {
    validateDocument(setup.network);
    validateDocument({ ...setup, ...outcome }.network);
    expect(JSON.stringify(written)).not.toMatch(/NaN|undefined|Infinity|—/);
  });

  test('says two or three sentences', () => {
    expect([2, 3]).toContain(written.text.match(/[.?](\s|$)/g)!.length);
  });

  if (task.kind === 'choice') {
    test('accepts exactly one choice', () => {
      expect(task.choices.filter(({ label }) => !faultOf({}, label))).toHaveLength(1);
    });
  }

  if (task.kind === 'number') {
    test('accepts the answer to three digits, and gives each common mistake its own reply', () => {
      expect(faultOf({}, task.answer.toPrecision(3).replace('.', ','))).toBeUndefined();
      for (const [value, hint] of task.mistakes) expect(faultOf({}, String(value))).toBe(hint);
      expect(faultOf({}, String(-task.answer))).toBe(task.hint);
      for (const typed of ['', 'many', '1e999']) expect(faultOf({}, typed)).toMatch(/one number/);
    });
  }

  if (task.kind === 'action') {
    test('is not done at the start, and is done by its own solution', () => {
      expect(faultOf({})).toBeTruthy();
      expect(faultOf(outcome!)).toBeUndefined();
    });

    test('is not passed by changing something else as well', () => {
      const { network } = { ...setup, ...outcome };
      const others = [
        addInputs(network, ['2']),
        addNode(network, { x: 0, y: 0 }),
        { ...network, time: 'continuous' as const },
        setWeight(network, edge(2, 2), 0.1),
        ...(task.mayChange === 'horizon' ? [] : [setHorizon(network, 3)]),
      ];
      for (const other of others) expect(faultOf({ ...outcome, network: other })).toBeTruthy();
    });

    test('has a reply to any one weight, however wild', () => {
      const ids = setup.network.nodes.map((_, k) => k + 1);
      for (const ends of ids.flatMap((source) => ids.map((target) => edge(source, target))))
        for (const weight of [0, 1, -1e200]) {
          const network = setWeight(setup.network, ends, weight);
          expect(faultOf({ network, edge: ends, added: 0 }) ?? '').not.toMatch(/NaN|undefined|—/);
        }
    });
  }
});
