import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unpackJson } from '../../../src/api/files';
import { storedForm, validateLesson } from '../../../src/state/lessons/lesson-format';

const released = (name: string) =>
  readFileSync(new URL(`../../browser/released/${name}`, import.meta.url), 'utf8');
const sample = () => JSON.parse(released('lesson-version-1.json'));

test('a file of version 1 is read and written again whole', () => {
  const lesson = validateLesson(sample());
  expect(lesson.steps.map(({ question }) => question?.kind)).toEqual([
    undefined,
    'edge',
    'value',
    'goal',
    'choice',
  ]);
  expect(storedForm(lesson)).toMatchObject(sample());
});

test('a link of version 1 holds the same lesson', async () => {
  const data = new URLSearchParams(released('lesson-version-1-link.txt')).get('data');
  expect(validateLesson(await unpackJson(data))).toEqual(validateLesson(sample()));
});

test('each network is stored once', () => {
  const lesson = validateLesson(sample());
  const [, second, third] = lesson.steps.map(({ screen }) => screen);
  second.network = structuredClone(second.network);
  third.network = { ...third.network, horizon: 3 };
  const stored = JSON.parse(JSON.stringify(storedForm(lesson)));
  expect(stored.steps.map(({ network }) => network)).toEqual([0, 0, 1, 0, 0]);
  expect(validateLesson(stored)).toEqual(lesson);
});

test.each([
  ['from a newer ECM Studio', (raw) => (raw.version = 2)],
  ['steps must have 1 to 100', (raw) => (raw.steps = [])],
  ['steps[0].network', (raw) => (raw.steps[0].network = 7)],
  ['steps[0].panels', (raw) => (raw.steps[0].panels = ['metrics'])],
  ['steps[0].text is longer', (raw) => (raw.steps[0].text = 'x'.repeat(5001))],
  ['no node has that id', (raw) => (raw.steps[0].selection.edges[0].target = 'z')],
  ['steps[2].question.tolerance', (raw) => (raw.steps[2].question.tolerance = 0)],
  ['steps[4].question.right', (raw) => (raw.steps[4].question.right = 2)],
  ['In networks[0]', (raw) => (raw.networks[0].edges[0].weight = 'heavy')],
])('a faulty lesson is refused: %s', (words, spoil) => {
  const raw = sample();
  spoil(raw);
  expect(() => validateLesson(raw)).toThrow(words);
});
