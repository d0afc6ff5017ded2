import { emptyDocument, horizonOf, type Time } from '../../network/document';
import type { Variable } from '../content';
import type { Graph } from '../graph/graph-builder';
import { ownName, sibling } from '../matrix/choose-variable';
import type { Reading } from '../reading';

function numberBeside(variables: Variable[], A: Variable, name: string): number | undefined {
  const found = sibling(variables, A, name);
  return found?.kind === 'numbers' && found.rows * found.cols === 1
    ? found.read().data[0]
    : undefined;
}

function statedTime(variables: Variable[]): Time | undefined {
  const texts = variables.flatMap((each) =>
    each.kind === 'texts' && ownName(each) === 'time' ? each.texts : [],
  );
  return texts.find((text) => text === 'discrete' || text === 'continuous');
}

/**
 * The trace is the sum of the eigenvalues. It is negative if a model is stable in continuous time
 * and zero if it is undamped, whereas sampling puts the eigenvalues near 1.
 */
function looksContinuous({ edges }: Graph): boolean {
  const trace = edges.reduce(
    (sum, edge) => sum + (edge.source === edge.target ? edge.weight : 0),
    0,
  );
  return trace < 0 || (trace === 0 && edges.some(({ weight }) => weight < 0));
}

/** A model's kind of time, and the horizon if the file has one for that time. */
export function chooseTime(
  graph: Graph,
  A: Variable,
  variables: Variable[],
  reading: Reading,
): Pick<Graph, 'time' | 'horizon'> {
  const stated = statedTime(variables);
  const step = numberBeside(variables, A, 'Ts') ?? numberBeside(variables, A, 'dt');
  // Outside a struct, a sample time is often saved beside the model that is yet to be sampled.
  const isSampled = /^A_?d$/.test(ownName(A)) || (step !== undefined && A.name.includes('.'));
  const isContinuous = step === 0 || (!isSampled && looksContinuous(graph));
  const preferred = stated ?? (isContinuous ? 'continuous' : 'discrete');
  const horizon = stated && numberBeside(variables, A, 'horizon');
  const doubt = stated
    ? `The model is read in ${stated} time, as the file has it.`
    : `The file does not name the kind of time, and ${preferred} time is assumed.`;
  const time = reading.choose({
    option: 'time',
    title: 'Time',
    answers: [
      { value: 'discrete', label: 'Discrete' },
      { value: 'continuous', label: 'Continuous' },
    ],
    preferred,
    doubt: horizon ? undefined : doubt,
  }) as Time;
  const usual = horizonOf({ ...emptyDocument(), nodes: graph.nodes, time });
  if (!horizon || time !== stated || horizon === usual) return { time };
  return { time, horizon: horizon === Infinity ? 'infinite' : horizon };
}
