// The stored form of a written lesson. Every file, link and autosaved lesson is read here.
import type { NetworkDocument } from '../../network/document';
import { describe, readChoice, readList, readNumber, readObject } from '../../network/fields';
import { readText, wrongValue } from '../../network/fields';
import { InputError } from '../../network/input-error';
import { placeMissing } from '../../network/layouts';
import { validateDocument } from '../../network/validate';
import { LOCKS } from '../mode';
import { restoreView } from '../view';
import { isPicture, LESSON_PANELS, MAX_CHOICES, MAX_STEPS } from './written-lesson';
import { MAX_TEXT_LENGTH, QUANTITIES, USUAL_TOLERANCE } from './written-lesson';
import type { LessonQuestion, Screen, WrittenLesson, WrittenStep } from './written-lesson';

const LESSON_FORMAT = 'ecm-studio-lesson';
const LESSON_VERSION = 1;

type Fields = Record<string, unknown>;

const networkTexts = new WeakMap<NetworkDocument, string>();

/** Autosave stores a lesson at every keystroke, so each network is turned into text only once. */
function textOf(network: NetworkDocument): string {
  if (!networkTexts.has(network)) networkTexts.set(network, JSON.stringify(network));
  return networkTexts.get(network)!;
}

/** Steps often share a network, so each network is stored once and a step holds its place. */
export function storedForm({ title, steps }: WrittenLesson): object {
  const networks: NetworkDocument[] = [];
  const stored = steps.map(({ screen: { network, view, ...screen }, ...step }) => {
    const place = networks.findIndex((other) => textOf(other) === textOf(network));
    const index = place < 0 ? networks.push(network) - 1 : place;
    return { ...step, network: index, view: { ...view, page: undefined }, ...screen };
  });
  return { format: LESSON_FORMAT, version: LESSON_VERSION, title, steps: stored, networks };
}

function checkHeader({ format, version }: Fields): void {
  if (format !== LESSON_FORMAT) throw wrongValue('"format"', describe(LESSON_FORMAT), format);
  if (typeof version === 'number' && version > LESSON_VERSION) {
    throw new InputError(
      `This lesson is version ${version}, from a newer ECM Studio; this one reads version ${LESSON_VERSION}. Update ECM Studio to open it.`,
    );
  }
  if (version !== LESSON_VERSION) throw wrongValue('"version"', String(LESSON_VERSION), version);
}

function readWords(value: unknown, place: string): string {
  const text = readText(value ?? '', place);
  if (text.length <= MAX_TEXT_LENGTH) return text;
  throw new InputError(`${place} is longer than the limit of ${MAX_TEXT_LENGTH} characters.`);
}

function readEach<T>(value: unknown, place: string, read: (item: unknown, at: string) => T): T[] {
  return readList(value, place).map((item, k) => read(item, `${place}[${k}]`));
}

function readBounded(value: unknown, place: string, least: number, most: number): unknown[] {
  const list = readList(value, place);
  if (list.length >= least && list.length <= most) return list;
  throw new InputError(`${place} must have ${least} to ${most} entries, but has ${list.length}.`);
}

function readPlaceIn(list: unknown[], value: unknown, place: string): number {
  if (Number.isInteger(value) && (value as number) in list) return value as number;
  throw wrongValue(place, `a whole number from 0 to ${list.length - 1}`, value);
}

function readPositive(value: unknown, place: string): number {
  if (readNumber(value, place) > 0) return value as number;
  throw wrongValue(place, 'more than 0', value);
}

function readQuestion(value: unknown, place: string): LessonQuestion {
  const raw = readObject(value, place);
  const kind = readChoice(raw.kind, `${place}.kind`, ['edge', 'value', 'goal', 'choice']);
  const wording = {
    ask: readWords(raw.ask, `${place}.ask`),
    hint: readWords(raw.hint, `${place}.hint`),
    explanation: readWords(raw.explanation, `${place}.explanation`),
  };
  switch (kind) {
    case 'edge':
      return { kind, ...wording };
    case 'value':
      return {
        kind,
        ...wording,
        quantity: readChoice(raw.quantity, `${place}.quantity`, [...QUANTITIES]),
        added: readNumber(raw.added ?? 0, `${place}.added`),
        tolerance: readPositive(raw.tolerance ?? USUAL_TOLERANCE, `${place}.tolerance`),
      };
    case 'goal':
      return {
        kind,
        ...wording,
        direction: readChoice(raw.direction, `${place}.direction`, ['at-least', 'at-most']),
        target: readNumber(raw.target, `${place}.target`),
        budget: raw.budget === undefined ? undefined : readPositive(raw.budget, `${place}.budget`),
      };
    case 'choice': {
      const list = readBounded(raw.choices, `${place}.choices`, 2, MAX_CHOICES);
      const choices = readEach(list, `${place}.choices`, readWords);
      const right = readPlaceIn(choices, raw.right, `${place}.right`);
      return { kind, ...wording, choices, right };
    }
  }
}

function readScreen(raw: Fields, place: string, networks: NetworkDocument[]): Screen {
  const network = networks[readPlaceIn(networks, raw.network, `${place}.network`)];
  const idAmong = (parts: { id: string }[], noun: string) => {
    const ids = new Set(parts.map(({ id }) => id));
    return (value: unknown, at: string): string => {
      const id = readText(value, at);
      if (ids.has(id)) return id;
      throw new InputError(`${at} is ${describe(id)}, but no ${noun} has that id.`);
    };
  };
  const [readNode, readInput] = [idAmong(network.nodes, 'node'), idAmong(network.inputs, 'input')];
  const selected = readObject(raw.selection ?? {}, `${place}.selection`);
  return {
    network,
    view: { ...restoreView(raw.view), page: 'learn' },
    selection: {
      nodes: readEach(selected.nodes ?? [], `${place}.selection.nodes`, readNode),
      edges: readEach(selected.edges ?? [], `${place}.selection.edges`, (item, at) => {
        const { source, target } = readObject(item, at);
        return {
          source: readNode(source, `${at}.source`),
          target: readNode(target, `${at}.target`),
        };
      }),
      inputs: readEach(selected.inputs ?? [], `${place}.selection.inputs`, readInput),
    },
    added: readNumber(raw.added ?? 0, `${place}.added`),
    focus: readEach(raw.focus ?? [], `${place}.focus`, readNode),
  };
}

function readStep(value: unknown, place: string, networks: NetworkDocument[]): WrittenStep {
  const raw = readObject(value, place);
  const panels = readEach(raw.panels, `${place}.panels`, (item, at) =>
    readChoice(item, at, [...LESSON_PANELS]),
  );
  if (!panels.some(isPicture))
    throw new InputError(`${place}.panels must have "graph", "matrix", "edge" or "impulse".`);
  return {
    screen: readScreen(raw, place, networks),
    text: readWords(raw.text, `${place}.text`),
    panels,
    locked: readEach(raw.locked ?? [], `${place}.locked`, (item, at) =>
      readChoice(item, at, [...LOCKS]),
    ),
    question:
      raw.question === undefined ? undefined : readQuestion(raw.question, `${place}.question`),
  };
}

function readNetwork(value: unknown, place: string): NetworkDocument {
  try {
    return placeMissing(validateDocument(value));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`In ${place}: ${error.message}`) : error;
  }
}

/** Returns a fresh lesson without unknown fields, or throws an InputError that names the fault. */
export function validateLesson(value: unknown): WrittenLesson {
  const raw = readObject(value, 'The lesson');
  checkHeader(raw);
  const steps = readBounded(raw.steps, 'steps', 1, MAX_STEPS);
  const stored = readBounded(raw.networks, 'networks', 1, MAX_STEPS);
  const networks = readEach(stored, 'networks', readNetwork);
  return {
    title: readWords(raw.title, '"title"'),
    steps: readEach(steps, 'steps', (step, place) => readStep(step, place, networks)),
  };
}
