import { MAX_NODES, type NetworkDocument } from './document';
import { wrongValue } from './fields';
import { SPACING, circlePositions, discPositions, doubleCirclePositions } from './positions';
import { gridPositions, polygonRadius, type Point } from './positions';
import { seededRandom } from './random';
import { bothWays, fromSketch, type Arc } from './sketch';
import { stemBud } from './stem-bud';
import { gridLinks, randomLinks, scaleFreeLinks, smallWorldLinks, starLinks } from './topologies';
import type { Link } from './topologies';
import { chainHeads, stabilised } from './well-posed';

export interface GeneratorParameter {
  readonly id: string;
  readonly label: string;
  readonly min: number;
  readonly max: number;
  /** 1 means that only whole numbers are allowed. */
  readonly step: number;
  readonly default: number;
}

type Values = Readonly<Record<string, number>>;

export interface NetworkGenerator {
  readonly id: string;
  readonly name: string;
  readonly parameters: readonly GeneratorParameter[];
  /** Values go by parameter id. A missing one takes its default; a bad one is an InputError. */
  generate(values?: Values): NetworkDocument;
}

function parameter(
  id: string,
  label: string,
  initial: number,
  [min, max, step = 1]: number[],
): GeneratorParameter {
  return { id, label, min, max, step, default: initial };
}

const nodes = (initial: number, fewest = 2): GeneratorParameter =>
  parameter('size', 'Nodes', initial, [fewest, MAX_NODES]);
const WEIGHT = parameter('weight', 'Weight', 0.9, [-2, 2, 0.05]);
const SEED = parameter('seed', 'Seed', 1, [0, 999_999]);

function checked(parameter: GeneratorParameter, value: number = parameter.default): number {
  const { label, min, max, step } = parameter;
  if (value >= min && value <= max && (step !== 1 || Number.isInteger(value))) return value;
  throw wrongValue(label, `a ${step === 1 ? 'whole ' : ''}number from ${min} to ${max}`, value);
}

function generator(
  id: string,
  name: string,
  parameters: GeneratorParameter[],
  build: (values: Values, random: () => number) => NetworkDocument,
): NetworkGenerator {
  const generate = (given: Values = {}): NetworkDocument => {
    const values = Object.fromEntries(parameters.map((p) => [p.id, checked(p, given[p.id])]));
    return { ...build(values, seededRandom(values.seed ?? 0)), name };
  };
  return { id, name, parameters, generate };
}

function chain(size: number, junction: number, weight: number): NetworkDocument {
  return stemBud({ size, junction, weights: weight, closingWeight: weight, inputs: [1] });
}

/** Unequal weights keep symmetric shapes controllable. */
function weighted(links: Link[], random: () => number): Arc[] {
  return links.map(([source, target]) => [source, target, 0.4 + 0.6 * random()]);
}

function network(positions: Point[], rawArcs: Arc[]): NetworkDocument {
  const arcs = stabilised(positions.length, rawArcs);
  return fromSketch({ name: '', positions, arcs, inputs: chainHeads(positions.length, arcs) });
}

/** Up to this many nodes on a circle, no edge comes near a node that is not its own. */
const SMALL_CIRCLE = 14;

function scattered(size: number): Point[] {
  return size <= SMALL_CIRCLE ? circlePositions(size) : discPositions(size);
}

export const GENERATORS: readonly NetworkGenerator[] = [
  generator('line', 'Line', [nodes(6), WEIGHT], ({ size, weight }) => chain(size, 0, weight)),
  generator('ring', 'Ring', [nodes(8), WEIGHT], ({ size, weight }) => chain(size, 1, weight)),
  generator(
    'stem-bud',
    'Stem-bud',
    [nodes(8), parameter('junction', 'Junction', 3, [1, MAX_NODES]), WEIGHT],
    ({ size, junction, weight }) => chain(size, junction, weight),
  ),
  generator('star', 'Star', [nodes(7, 3), SEED], ({ size }, random) => {
    const radius = Math.max(1.2 * SPACING, polygonRadius(size - 1));
    const positions = [{ x: 0, y: 0 }, ...circlePositions(size - 1, radius)];
    return network(positions, bothWays(weighted(starLinks(size), random)));
  }),
  generator(
    'grid',
    'Grid',
    [parameter('rows', 'Rows', 3, [1, 40]), parameter('columns', 'Columns', 4, [2, 50]), SEED],
    ({ rows, columns }, random) =>
      network(
        gridPositions(rows * columns, columns),
        bothWays(weighted(gridLinks(rows, columns), random)),
      ),
  ),
  generator(
    'erdos-renyi',
    'Erdős–Rényi',
    [nodes(12), parameter('degree', 'Mean edges per node', 2, [0, 50, 0.5]), SEED],
    ({ size, degree }, random) =>
      network(scattered(size), weighted(randomLinks(size, degree / (size - 1), random), random)),
  ),
  generator(
    'small-world',
    'Small-world',
    [
      nodes(12, 4),
      parameter('reach', 'Edges per node', 2, [1, 25]),
      parameter('rewiring', 'Rewiring probability', 0.15, [0, 1, 0.05]),
      SEED,
    ],
    ({ size, reach, rewiring }, random) =>
      network(
        size <= SMALL_CIRCLE ? circlePositions(size) : doubleCirclePositions(size),
        weighted(smallWorldLinks(size, reach, rewiring, random), random),
      ),
  ),
  generator(
    'scale-free',
    'Scale-free',
    [nodes(12, 3), parameter('links', 'Links per new node', 2, [1, 25]), SEED],
    ({ size, links }, random) =>
      network(scattered(size), bothWays(weighted(scaleFreeLinks(size, links, random), random))),
  ),
];
