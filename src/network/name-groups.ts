import { labelOf, type NetworkDocument } from './document';

/** Groups that the labels suggest, such as the L and R of `L_insula` and `R_insula`. */
export interface NameGrouping {
  /** A fitting name for the attribute. */
  readonly attribute: string;
  /** Each node's group, in the nodes' order. */
  readonly values: readonly (string | undefined)[];
}

/** Beyond this many groups, neither colours nor bands can be told apart. */
export const MOST_GROUPS = 24;

/** An atlas may have a few regions without a side, such as the vermis. */
const LEAST_SHARE_GROUPED = 0.75;

const SIDE = /^(l|r|lh|rh|left|right)$/i;

/** The parts of a name to try. Atlases write up to three before the region's own: `ctx-lh-Vis-1`. */
const PARTS = [
  { attribute: 'prefix', at: 0 },
  { attribute: 'suffix', at: -1 },
  { attribute: 'second part', at: 1 },
  { attribute: 'third part', at: 2 },
];

/** The ways in which a part of the labels divides the nodes into a few groups. Hemispheres come first. */
export function nameGroupings({ nodes }: Pick<NetworkDocument, 'nodes'>): NameGrouping[] {
  const names = nodes.map((node) =>
    labelOf(node)
      .split(/[\s_.:/-]+/)
      .filter(Boolean),
  );
  const coversMost = (values: readonly unknown[]): boolean =>
    values.filter(Boolean).length >= LEAST_SHARE_GROUPED * nodes.length;
  const found = new Map<string, NameGrouping>();
  for (const { attribute, at } of PARTS) {
    const parts = names.map((name) => (name.length > 1 ? name.at(at) : undefined));
    const sides = parts.map((part) => (part && SIDE.test(part) ? part : undefined));
    const isSided = coversMost(sides);
    const values = isSided
      ? sides
      : parts.map((part) => (/\D/.test(part ?? '') ? part : undefined));
    const count = new Set(values.filter(Boolean)).size;
    const isFew = count >= 2 && count <= Math.min(MOST_GROUPS, nodes.length / 2);
    const key = isSided ? 'hemisphere' : JSON.stringify(values);
    if (isFew && coversMost(values) && !found.has(key)) {
      found.set(key, { attribute: isSided ? 'hemisphere' : attribute, values });
    }
  }
  const rank = ({ attribute }: NameGrouping): number => Number(attribute !== 'hemisphere');
  return [...found.values()].sort((a, b) => rank(a) - rank(b));
}
