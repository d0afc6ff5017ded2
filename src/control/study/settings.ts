import { wrongValue } from '../../network/fields';

export interface StudySettings {
  readonly networks: number;
  readonly seed: number;
  /** Also the horizon. */
  readonly nodes: number;
  readonly inputs: number;
  /** The probability of each edge. */
  readonly density: number;
  /** Each network's spectral radius is drawn uniformly from this range. */
  readonly radius: readonly [number, number];
  /** The weights that are added, each in a search of its own. */
  readonly weights: readonly number[];
}

/** The paper's settings, but for the number of networks: it has 1,000. */
export const DEFAULT_SETTINGS: StudySettings = {
  networks: 12,
  seed: 1,
  nodes: 100,
  inputs: 30,
  density: 0.35,
  radius: [0.85, 0.9],
  weights: [0.5, 1, 1.5, 2, 2.5, 3, 3.5],
};

/** Each weight is a column of the tables. This choice keeps them readable. */
const MOST_WEIGHTS = 12;

/** Fills in the defaults. Throws an InputError that names the setting which cannot be used. */
export function checkedSettings(given: Partial<StudySettings>): StudySettings {
  const defaults = DEFAULT_SETTINGS;
  const nodes = whole('The number of nodes', given.nodes ?? defaults.nodes, 3, 400);
  const usualInputs = Math.ceil((nodes * defaults.inputs) / defaults.nodes);
  const { density = defaults.density, radius = defaults.radius } = given;
  const { weights = defaults.weights } = given;
  if (!(typeof density === 'number' && density > 0 && density <= 1)) {
    throw wrongValue('The density', 'a number above 0 and at most 1', density);
  }
  const isRange = isNumbers(radius) && radius.length === 2 && radius[0] <= radius[1];
  if (!isRange || !(radius[0] > 0 && radius[1] < 1)) {
    const expected = 'two numbers above 0 and below 1, the smaller first';
    throw wrongValue('The spectral radius', expected, String(radius));
  }
  const isList = isNumbers(weights) && weights.length > 0 && weights.length <= MOST_WEIGHTS;
  if (!isList || weights.includes(0) || new Set(weights).size < weights.length) {
    const expected = `1 to ${MOST_WEIGHTS} different numbers other than 0`;
    throw wrongValue('The list of weights', expected, String(weights));
  }
  return {
    networks: whole('The number of networks', given.networks ?? defaults.networks, 1, 100_000),
    seed: whole('The seed', given.seed ?? defaults.seed, 0, 999_999),
    nodes,
    inputs: whole('The number of inputs', given.inputs ?? usualInputs, 1, nodes),
    density,
    radius,
    weights,
  };
}

/** Whether the networks are drawn as the paper's are, so that its figures are comparable. */
export function isPapersFamily({ nodes, inputs, density, radius }: StudySettings): boolean {
  const paper = DEFAULT_SETTINGS;
  return (
    nodes === paper.nodes &&
    inputs === paper.inputs &&
    density === paper.density &&
    radius.every((end, k) => end === paper.radius[k])
  );
}

function whole(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw wrongValue(name, `a whole number from ${least} to ${most}`, value);
}

function isNumbers(list: unknown): boolean {
  return Array.isArray(list) && list.every(Number.isFinite);
}
