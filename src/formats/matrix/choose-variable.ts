import { InputError } from '../../network/input-error';
import type { Variable } from '../content';
import { quoted } from '../phrases';
import type { Reading } from '../reading';

export type Numbers = Extract<Variable, { kind: 'numbers' }>;

export interface Wanted {
  /** Why this variable will not do, as the rest of a sentence; nothing if it will. */
  objection(variable: Numbers): string | undefined;
  /** The names that such a variable usually has, the likeliest first. */
  usualNames: readonly Pick<RegExp, 'test'>[];
}

/** `Problem.A` is called A. */
export function ownName({ name }: Variable): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** The variable of this name in the same struct. */
export function sibling(variables: Variable[], of: Variable, name: string): Variable | undefined {
  const path = of.name.slice(0, of.name.lastIndexOf('.') + 1) + name;
  return variables.find((each) => each.name === path);
}

function objectionTo(variable: Variable, wanted: Wanted): string | undefined {
  if (variable.kind === 'numbers') return wanted.objection(variable);
  return variable.kind === 'texts' ? 'holds text' : variable.reason;
}

export function chooseVariable(variables: Variable[], wanted: Wanted, reading: Reading): Numbers {
  if (variables.length === 0) throw new InputError('The file has no arrays.');
  const sentence = (variable: Variable): string =>
    `${variable.name ? quoted(variable.name) : 'The array'} ${objectionTo(variable, wanted)}.`;
  const asked = variables.find(({ name }) => name === reading.options.variable);
  if (asked && objectionTo(asked, wanted)) throw new InputError(sentence(asked));
  // A lone number is a 1 × 1 matrix, but beside anything else it is hardly the one that is meant.
  const isScalar = (each: Variable): boolean =>
    each.kind === 'numbers' && each.rows * each.cols === 1 && each !== asked;
  const others = variables.filter(
    (each) => !isScalar(each) || wanted.usualNames[0].test(ownName(each)),
  );
  const considered = others.length > 0 ? others : variables;
  const candidates = considered.filter((each): each is Numbers => !objectionTo(each, wanted));
  if (candidates.length === 0) {
    const reasons = considered.slice(0, 6).map(sentence).join(' ');
    throw new InputError(variables.length === 1 ? reasons : `No matrix fits. ${reasons}`);
  }
  const likely =
    wanted.usualNames
      .map((usual) => candidates.filter((each) => usual.test(ownName(each))))
      .find((matches) => matches.length > 0) ?? candidates;
  const shortened = candidates.filter((each) => ownName(each) === reading.options.variable);
  if (!asked && shortened.length === 1) reading.options.variable = shortened[0].name;
  const chosen = reading.choose({
    option: 'variable',
    title: 'Variable',
    answers: candidates.map(({ name, rows, cols }) => ({
      value: name,
      label: `${name} (${rows} × ${cols})`,
    })),
    preferred: likely[0].name,
    settled: candidates.length === 1,
    guessed: likely.length > 1,
    doubt:
      `The file has ${candidates.length} matrices that fit` +
      (likely.length > 1 ? '.' : `, and ${quoted(likely[0].name)} is taken.`),
  });
  return candidates.find(({ name }) => name === chosen)!;
}
