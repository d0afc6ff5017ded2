import { countOf, formatPlain } from '../../kit/text/numbers';
import { furtherBestEdges } from './choose-edges';
import { FEW, type SceneSources } from './scene-sources';

const AND = new Intl.ListFormat('en-GB');

function drawnEdges({ drawable, choice, selection, focus }: SceneSources): string | undefined {
  const { by, largest, tied, links } = choice;
  const further = furtherBestEdges(choice);
  const absent = further.filter(({ weight }) => weight === 0).length;
  const ghosts = `the ${absent === 1 ? '' : `${absent} `}best absent (dashed)`;
  if (largest.length + links.length === drawable.edges.length)
    return absent > 0 ? `Also drawn: ${ghosts}.` : undefined;
  const { nodes, edges } = selection;
  const hasSelection = edges.length > 0 || (nodes.length > 0 && nodes.length <= FEW);
  const parts = [
    `the ${countOf(largest.length, 'edge')} of largest ${by}${tied ? ' (ties go by file order)' : ''}`,
    links.length > 0 && 'one at each other node',
    further.length > absent && `${further.length - absent} more of the best`,
    absent > 0 && ghosts,
    focus.length > 0 && 'the focus’s',
    hasSelection && 'the selection’s',
  ];
  return `Drawn: ${AND.format(parts.filter((part) => part !== false))}.`;
}

function decayOf({ document, drawable: { decay } }: SceneSources): string | undefined {
  if (!decay) return undefined;
  const who =
    decay.count === document.nodes.length
      ? 'Every node has'
      : `${countOf(decay.count, 'node')} have`;
  return `${who} a self-loop of ${formatPlain(decay.weight)}, which is not drawn.`;
}

function changesOf({ changed }: SceneSources): string | undefined {
  if (!changed) return undefined;
  const { marked, total } = changed;
  const which = marked.length < total ? `the ${marked.length} largest of ` : '';
  return `Marked: ${which}${countOf(total, 'change')} from the baseline.`;
}

function infiniteLosses({ edgePaint }: SceneSources): string | undefined {
  return edgePaint && edgePaint.scale.max > 0 && edgePaint.scores.data.includes(-Infinity)
    ? 'A score of −∞ has the colour of the scale’s low end.'
    : undefined;
}

export function sizeOfNetwork({ document, drawable }: SceneSources): string {
  const nodes = countOf(document.nodes.length, 'node');
  return `${nodes}, ${countOf(drawable.total, document.symmetric ? 'undirected edge' : 'edge')}`;
}

/** Sentences that say what the drawing leaves out and what it adds. */
export function remarksOn(sources: SceneSources): string[] {
  return [
    drawnEdges(sources),
    changesOf(sources),
    infiniteLosses(sources),
    decayOf(sources),
  ].filter((remark) => remark !== undefined);
}
