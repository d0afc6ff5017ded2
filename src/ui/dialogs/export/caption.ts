import { definitionOf } from '../../../api/model';
import { SCORES } from '../../../api/scores';
import { horizonOf, labelOf, timeOf, type NetworkDocument } from '../../../network/document';
import { edgeMark } from '../../../network/symmetry';
import { baselineIn, type Comparing } from '../../../state/baseline';
import { nameOf } from '../../../state/saved-networks';
import { selectedEdgeOf, type Selection } from '../../../state/selection';
import type { View } from '../../../state/view';
import type { Figure, FigureQuestion } from '../../kit/hooks/use-figure';
import { countOf, formatPlain, listOf } from '../../kit/text/numbers';
import type { Picture } from './svg';

/** A caption lists this many inputs or outputs by name, and counts the rest. */
const MOST_LISTED = 16;

/** What the figures on screen were computed from. */
export interface Circumstances {
  document: NetworkDocument;
  view: View;
  selection: Selection;
  comparing: Comparing;
  question?: FigureQuestion;
}

function labelsOf({ nodes }: NetworkDocument, ids: readonly string[]): string[] {
  const labels = new Map(nodes.map((node) => [node.id, labelOf(node)]));
  return [...new Set(ids)].map((id) => labels.get(id) ?? id);
}

function nodesInWords(document: NetworkDocument, ids: readonly string[]): string {
  const labels = labelsOf(document, ids);
  return labels.length === document.nodes.length ? 'every node' : listOf(labels, MOST_LISTED);
}

function inputsInWords(document: NetworkDocument, inputs: NetworkDocument['inputs']): string {
  const driven = inputs.flatMap(({ drives }) => drives.map(({ node }) => node));
  if (driven.length === 0) return 'none';
  const where = nodesInWords(document, driven);
  const isOneEach = inputs.every(({ drives }) => drives.length === 1);
  return isOneEach && new Set(driven).size === inputs.length
    ? where
    : `${countOf(inputs.length, 'signal')} on ${where}`;
}

function networkInWords(document: NetworkDocument): string {
  const { nodes, edges, symmetric } = document;
  const count = edges.filter(
    ({ source, target, weight }) => weight !== 0 && (!symmetric || source <= target),
  ).length;
  const size = `${countOf(nodes.length, 'node')}, ${countOf(count, symmetric ? 'undirected edge' : 'edge')}`;
  return `“${nameOf(document)}” (${size})`;
}

function horizonInWords(document: NetworkDocument): string {
  const [horizon, time] = [horizonOf(document), timeOf(document)];
  if (horizon === 'infinite') return `infinite, in ${time} time`;
  if (time === 'discrete') return `${countOf(horizon, 'step')}, in discrete time`;
  return `${formatPlain(horizon, 15)}, in continuous time`;
}

function metricInWords({ metric, epsilon }: View): string {
  const { noun, symbol } = definitionOf(metric);
  const shifted =
    epsilon > 0 ? `, with W + εI in place of W and ε = ${formatPlain(epsilon, 15)}` : '';
  return `${noun} (${symbol}, where W is the controllability Gramian)${shifted}`;
}

function questionOf({ document, view, selection, question }: Circumstances): string[] {
  const { inputs, outputs, symmetric = false } = document;
  const attackers = inputs.filter(({ role }) => role === 'malicious');
  const tried = selection.added !== 0 && selectedEdgeOf(selection);
  const ends = tried && [tried.source, tried.target].map((id) => labelsOf(document, [id])[0]);
  return [
    (question?.isAboutMetric ?? true) && `Metric: ${metricInWords(view)}.`,
    question?.sentences,
    `Inputs: ${inputsInWords(document, inputs)}.`,
    attackers.length > 0 && `Of these, the attackers’: ${inputsInWords(document, attackers)}.`,
    outputs?.length && `Outputs: ${nodesInWords(document, outputs)}.`,
    `Horizon: ${horizonInWords(document)}.`,
    ends &&
      `A trial weight of ${formatPlain(selection.added)} is added to ${ends.join(` ${edgeMark(symmetric)} `)}.`,
  ].filter((sentence) => typeof sentence === 'string');
}

/** Whether the figure is of the view's edge score. The Design page paints its figures by its own. */
function showsScore(figure: Figure, { page, matrix }: View): boolean {
  if (figure.kind === 'chart' || (page !== 'explore' && page !== 'learn')) return false;
  if (figure.kind === 'heatmap') return matrix === 'ecm' || matrix === 'sparsity';
  const { nodes, edges } = figure.scene;
  const isPainted = ({ value }: { value?: number }): boolean => value !== undefined;
  return edges.some(isPainted) && !nodes.some(isPainted);
}

function scoreOf(figure: Figure, { document, view, comparing }: Circumstances): string[] {
  const baseline = baselineIn(comparing, view);
  const isScored = showsScore(figure, view);
  const isDifference = isScored && baseline !== null && comparing.showsDifference;
  const chosen = document.inputs.filter(({ id }) => view.inputs?.includes(id));
  const { name, meaning } = SCORES[view.score];
  return [
    isScored && `Score: ${name.toLowerCase()}. ${meaning}`,
    isScored &&
      chosen.length > 0 &&
      chosen.length < document.inputs.length &&
      `The score is the share of these inputs alone: ${inputsInWords(document, chosen)}.`,
    isDifference && 'The baseline’s score is subtracted.',
    baseline && (isDifference || figure.kind === 'graph') && `Baseline: ${baseline.name}.`,
  ].filter((sentence) => typeof sentence === 'string');
}

function arrangementOf(figure: Figure, { groupBy, nodeOrder }: View): string[] {
  if (figure.kind === 'chart') return [];
  if (figure.kind === 'graph')
    return figure.scene.groups.length > 0 ? [`Nodes are grouped by “${groupBy}”.`] : [];
  const { grouping } = figure.data;
  if (grouping?.collapsed) return [`Nodes are grouped by “${groupBy}”.`];
  if (nodeOrder === 'group') return grouping ? [`Nodes are ordered by “${groupBy}”.`] : [];
  return [
    ...(nodeOrder === 'file' ? [] : [`Nodes are ordered by ${nodeOrder}.`]),
    ...(grouping ? [`The bands show “${groupBy}”.`] : []),
  ];
}

/** States the network, the metric, the inputs, the outputs and the horizon, and what is left out. */
export function captionOf(figure: Figure, picture: Picture, circumstances: Circumstances): string {
  const { title, remarks } = picture;
  if (figure.ofOtherNetworks) return [`${title}.`, ...remarks].join(' ');
  return [
    `${title}, for ${networkInWords(circumstances.document)}.`,
    ...questionOf(circumstances),
    ...scoreOf(figure, circumstances),
    ...arrangementOf(figure, circumstances.view),
    ...remarks,
  ].join(' ');
}
