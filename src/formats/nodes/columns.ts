import { wordsInName } from '../table/column-names';

/** One column of a node table. A cell is empty where the node has no value. */
export interface Column {
  /** Undefined if the table has no header. */
  readonly heading?: string;
  readonly cells: readonly string[];
}

/** How R, pandas and spreadsheets write a missing value. */
export const MISSING = /^(NA|#?N\/A|n\/a|NaN|nan|null|NULL|)$/;

const NAME = /^(labels?|names?|abbr\w*|acronym|symbol)$/;
const THING = /^(nodes?|regions?|rois?|areas?|parcels?|neurons?|genes?|vertex|bus)$/;
const ID = /^(ids?|index|idx|no|nr|number|key)$/;
const GROUP =
  /^(groups?|systems?|networks?|community|modules?|clusters?|lobe|class|type|category|hemi(sphere)?|side)$/;

/** 3 for "label", 2 for "name" or "ROI name", 1 for "region", and 0 for a heading of anything else. */
export function rankAsLabel(heading = ''): number {
  const words = wordsInName(heading).filter((word) => !THING.test(word));
  if (words.length === 0) return wordsInName(heading).length > 0 ? 1 : 0;
  if (words.length > 1 || !NAME.test(words[0])) return 0;
  return words[0].startsWith('label') ? 3 : 2;
}

export function isIdHeading(heading = ''): boolean {
  const words = wordsInName(heading).filter((word) => !THING.test(word));
  return words.length === 1 && ID.test(words[0]);
}

export function isGroupHeading(heading = ''): boolean {
  return GROUP.test(heading.toLowerCase());
}

export function isKnownHeading(heading: string): boolean {
  return rankAsLabel(heading) > 0 || isIdHeading(heading) || isGroupHeading(heading);
}

/** The axis of a heading such as "x", "pos_x" or "x.mni". */
export function axisOf(heading = ''): string | undefined {
  const words = wordsInName(heading).filter(
    (word) => !/^(pos(ition)?|coord\w*|mni|mm)$/.test(word),
  );
  return words.length === 1 && /^[xyz]$/.test(words[0]) ? words[0] : undefined;
}

/** Names may repeat, as in two hemispheres, but values that repeat more often are groups. */
export function isMostlyDistinct(cells: readonly string[]): boolean {
  const count = new Set(cells.filter(Boolean)).size;
  return 2 * count > cells.length || (2 * count === cells.length && count > 5);
}

export function isDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}
