import { groupMeans } from '../../control/centrality/group-means';
import type { Matrix } from '../../linalg/matrix';
import type { NetworkDocument } from '../../network/document';
import { readText } from '../../network/fields';
import { groupsOf, type Groups } from '../../network/groups';
import { findAttribute } from '../../network/node-selection';
import { rowsWithNulls } from './analyze-scores';

export interface GroupScores {
  /** The attribute's values, in the order of the rows and columns of `mean`. */
  names: string[];
  /**
   * The mean score from each group (column) to each group (row), without self-loops. An entry is
   * null from a group of one node to itself, and where one of its edges has no score. The whole is
   * null where there is no score at all.
   */
  mean: (number | null)[][] | null;
  /** With a baseline, the same means of the difference of scores. */
  difference?: (number | null)[][] | null;
}

export function readGroups(document: NetworkDocument, groupBy: unknown): Groups | undefined {
  if (groupBy === undefined) return undefined;
  return groupsOf(document, findAttribute(document, readText(groupBy, 'groupBy')));
}

export function groupScores(
  groups: Groups,
  scores: Matrix | null,
  difference?: Matrix | null,
): GroupScores {
  const meansOf = (matrix: Matrix | null): GroupScores['mean'] =>
    matrix && rowsWithNulls(groupMeans(matrix, groups));
  return {
    names: [...groups.names],
    mean: meansOf(scores),
    ...(difference !== undefined && { difference: meansOf(difference) }),
  };
}

export function ungroupedWarnings({ groupOfNode }: Groups): string[] {
  const count = groupOfNode.filter((group) => group < 0).length;
  return count > 0 ? [`Nodes in no group are left out of the groups' means: ${count}.`] : [];
}
