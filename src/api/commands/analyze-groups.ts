import { groupMeans } from '../../control/centrality/group-means';
import { toRows, type Matrix } from '../../linalg/matrix';
import type { NetworkDocument } from '../../network/document';
import { readText } from '../../network/fields';
import { groupsOf, type Groups } from '../../network/groups';
import { findAttribute } from '../../network/node-selection';

export interface GroupScores {
  /** The attribute's values, in the order of the rows and columns of `mean`. */
  names: string[];
  /**
   * The mean score from each group (column) to each group (row), without self-loops. An entry is
   * null from a group of one node to itself, and the whole is null where there is no score.
   */
  mean: (number | null)[][] | null;
}

export function readGroups(document: NetworkDocument, groupBy: unknown): Groups | undefined {
  if (groupBy === undefined) return undefined;
  return groupsOf(document, findAttribute(document, readText(groupBy, 'groupBy')));
}

export function groupScores(groups: Groups, scores: Matrix | null): GroupScores {
  const rows = scores && toRows(groupMeans(scores, groups));
  return {
    names: [...groups.names],
    mean: rows && rows.map((row) => row.map((mean) => (Number.isNaN(mean) ? null : mean))),
  };
}

export function ungroupedWarnings({ groupOfNode }: Groups): string[] {
  const count = groupOfNode.filter((group) => group < 0).length;
  return count > 0 ? [`Nodes in no group are left out of the groups' means: ${count}.`] : [];
}
