export type Rows = 'sources' | 'targets';

/** Answers to what a file leaves open. Each is a flag on the command line and a choice in the app. */
export interface ReadOptions {
  /** What the rows of a matrix are. */
  rows?: Rows;
  /** Whether a table is an adjacency matrix or a list of edges. */
  table?: 'matrix' | 'edges';
  /** Whether the first row of a table holds names. */
  header?: 'yes' | 'no';
  /** The column or attribute that holds the weights, or `none` for 1 on every edge. */
  weightField?: string;
  /** For a file that does not say so itself: whether each edge stands for both directions. */
  direction?: 'directed' | 'undirected';
  variable?: string;
  sheet?: string;
  /** The decimal mark, for numbers such as 1,234 that could be read either way. */
  decimal?: 'point' | 'comma';
  /** The code page of text that is not Unicode. */
  encoding?: string;
}
