import type { NetworkDocument } from '../../network/document';
import { readText, wrongValue } from '../../network/fields';
import { someOf } from '../../network/find-node';
import { InputError } from '../../network/input-error';
import { declareUndirected } from '../../network/symmetry';
import { validateDocument } from '../../network/validate';
import { parseMetric } from '../../control/metrics/table';
import { drivenNodes } from '../../control/controllability/reachable-space';
import { digraphOf, reachableFrom } from '../../control/digraph';
import type { Objective } from '../../control/metrics/objective';
import type { Problem, ProblemKind } from '../../control/outcome';
import { outputNodes, systemOf, type System } from '../../control/system';

// The checks that the library's functions share. A caller may be plain JavaScript, so every argument
// is validated whatever its type says.

export interface ValidNetwork {
  readonly document: NetworkDocument;
  readonly system: System;
}

export interface SymmetryOption {
  /**
   * Takes the network as undirected, as the document's field does: every change goes both ways. Its
   * weights must be the same both ways, to rounding.
   */
  symmetric?: boolean;
}

export function withSymmetry(
  document: NetworkDocument,
  { symmetric = false }: { symmetric?: unknown },
): NetworkDocument {
  if (typeof symmetric !== 'boolean')
    throw wrongValue('The option symmetric', 'true or false', symmetric);
  return symmetric ? declareUndirected(document) : document;
}

export function readNetwork(given: unknown, options: SymmetryOption = {}): ValidNetwork {
  const document = withSymmetry(validateDocument(given), options);
  if (document.nodes.length === 0) throw new InputError('The network has no nodes.');
  return { document, system: systemOf(document) };
}

export function readObjective(options: { metric?: unknown; epsilon?: unknown }): Objective {
  const metric = parseMetric(readText(options.metric ?? 'trace', 'The metric'));
  const epsilon = options.epsilon ?? 0;
  if (typeof epsilon !== 'number' || !(epsilon >= 0 && epsilon < Infinity)) {
    throw wrongValue('Epsilon', 'a number from 0 up', epsilon);
  }
  return epsilon > 0 ? { metric, epsilon } : { metric };
}

const FEWER_OUTPUTS = 'Choose fewer nodes to control as outputs (--outputs)';
const OTHER_MEASURES = 'use the trace, or give an epsilon to measure W + εI.';
const WAYS_OUT: Partial<Record<ProblemKind, string>> = {
  'no-inputs': 'Name the nodes that take an input.',
  unstable: 'Normalize it, or use a finite horizon.',
  uncontrollable: `${FEWER_OUTPUTS}, add inputs, ${OTHER_MEASURES}`,
  'short-horizon': `Lengthen the horizon, add inputs, ${OTHER_MEASURES}`,
  'ill-conditioned': `${FEWER_OUTPUTS}, add inputs, ${OTHER_MEASURES}`,
  overflow: 'Normalize the network, or shorten the horizon.',
};

/** The cause, the nodes at fault where there are any, and the way out. */
export function errorFor({ kind, message }: Problem, valid: ValidNetwork): InputError {
  const unreachable = kind === 'uncontrollable' ? unreachableNote(valid) : undefined;
  return new InputError([message, unreachable, WAYS_OUT[kind]].filter(Boolean).join(' '));
}

export function unreachableNote({ document, system }: ValidNetwork): string | undefined {
  const reached = new Set(reachableFrom(digraphOf(system.A), drivenNodes(system.B)));
  const ids = outputNodes(system)
    .filter((node) => !reached.has(node))
    .map((node) => document.nodes[node].id);
  if (ids.length === 0) return undefined;
  return `No input reaches ${ids.length === 1 ? 'node' : 'nodes'} ${someOf(ids)}.`;
}
