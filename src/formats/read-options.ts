import type { Time } from '../network/document';

export type Rows = 'sources' | 'targets';

/** Answers to what a file leaves open. Each is a flag on the command line and a choice in the app. */
export interface ReadOptions {
  /** What the rows of a matrix are. */
  rows?: Rows;
  /** Whether a table is an adjacency matrix or a list of edges. */
  table?: 'matrix' | 'edges';
  /** Whether the first row of a table holds names. */
  header?: 'yes' | 'no';
  /** The line of the file, counted from 1, at which a table starts. */
  firstRow?: string;
  /** The column of an edge list that holds the sources. A column is given by its name or number. */
  sourceField?: string;
  targetField?: string;
  /** The column that says which edges are negative, or `none`. */
  signField?: string;
  /** The types of edge to keep, as `chemical,electrical` or, with their column, `type=chemical`. */
  keep?: string;
  /** The column that names the rows of a matrix, or `none`. */
  labelField?: string;
  /** The columns to leave out, with commas between them. */
  ignoreFields?: string;
  /** Reads NA, NaN, Inf and other entries without a value as no edge. */
  missing?: 'zero';
  /** How the rows of a matrix are matched with its columns when their names differ. */
  align?: 'label' | 'position';
  /** The column or attribute that holds the weights, or `none` for 1 on every edge. */
  weightField?: string;
  /** For a file that does not say so itself: whether each edge stands for both directions. */
  direction?: 'directed' | 'undirected';
  variable?: string;
  sheet?: string;
  /** The file to take from a zip archive. */
  member?: string;
  /** The kind of time, which a state-space model seldom states. */
  time?: Time;
  /** The decimal mark, for numbers such as 1,234 that could be read either way. */
  decimal?: 'point' | 'comma';
  /** The code page of text that is not Unicode. */
  encoding?: string;
}
