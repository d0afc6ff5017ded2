import {
  ArrowLeftRight,
  Focus,
  MoveHorizontal,
  RotateCw,
  ShieldAlert,
  Square,
  Zap,
} from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { EdgeEnds, NetworkDocument } from '../../../network/document';
import { edgesAmong, makeTwoWay, oneWayEdges } from '../../../network/edge-edits';
import {
  DEFAULT_WEIGHT,
  reversed,
  setOutputs,
  setWeight,
  weightOf,
  type Parts,
} from '../../../network/edits';
import { drivenNodes, setRole, toggleInputs } from '../../../network/input-edits';
import { editDocument } from '../../../state/document';
import { focusOn } from '../../../state/focus';
import { reverseSelection, select, selectEdge } from '../../../state/selection';
import { endsOf } from '../../kit/graph/scene';

export interface SelectionAction {
  name: string;
  icon: LucideIcon;
  run(): void;
  /** Present if it is a state that is on or off. */
  isOn?: boolean;
  /** In the bar, its icon is enough. */
  isMinor?: boolean;
  /** It leaves the network as it is, so no lock concerns it. */
  onlyLooks?: boolean;
}

function addSelfLoop(node: string): void {
  const ends = { source: node, target: node };
  const add = (document: NetworkDocument): NetworkDocument =>
    setWeight(document, ends, weightOf(document, ends) || DEFAULT_WEIGHT);
  if (editDocument(add)) selectEdge(ends);
}

/** Selects both directions, so that one typed weight goes to both. */
function addReverses(edges: readonly EdgeEnds[]): void {
  const ends = edges.map(({ source, target }) => ({ source, target }));
  if (editDocument((document) => makeTwoWay(document, ends)))
    select({ edges: [...ends, ...ends.map(reversed)] });
}

/** Makes the nodes outputs or, if they all are already, takes them out. */
function toggleOutputs(document: NetworkDocument, nodes: readonly string[]): NetworkDocument {
  const { outputs = [] } = document;
  const areAll = nodes.every((id) => outputs.includes(id));
  return setOutputs(
    document,
    areAll ? outputs.filter((id) => !nodes.includes(id)) : [...outputs, ...nodes],
  );
}

/** What can be done to the selection. The bar above the graph and the context menu both offer it. */
export function selectionActions(
  document: NetworkDocument,
  { nodes, edges, inputs }: Parts,
  isLarge: boolean,
): SelectionAction[] {
  const [driven, chosen] = [drivenNodes(document), new Set(nodes)];
  const concerned = document.inputs.filter(
    ({ id, drives }) => inputs.includes(id) || drives.some(({ node }) => chosen.has(node)),
  );
  const malicious = concerned.every(({ role }) => role === 'malicious');
  const turnRole = (before: NetworkDocument): NetworkDocument =>
    setRole(
      before,
      concerned.map(({ id }) => id),
      malicious ? 'control' : 'malicious',
    );
  const centres = [...new Set([...nodes, ...endsOf(edges)])];
  const oneWay = oneWayEdges(document, edges);
  const actions: (SelectionAction | false)[] = [
    nodes.length > 0 && {
      name: 'Input',
      icon: Zap,
      isOn: nodes.every((node) => driven.has(node)),
      run: () => editDocument((before) => toggleInputs(before, nodes)),
    },
    nodes.length > 0 && {
      name: 'Output',
      icon: Square,
      isOn: nodes.every((id) => document.outputs?.includes(id)),
      run: () => editDocument((before) => toggleOutputs(before, nodes)),
    },
    concerned.length > 0 && {
      name: 'Malicious',
      icon: ShieldAlert,
      isOn: malicious,
      run: () => editDocument(turnRole),
    },
    nodes.length === 1 &&
      edges.length + inputs.length === 0 && {
        name: 'Self-loop',
        icon: RotateCw,
        isMinor: true,
        run: () => addSelfLoop(nodes[0]),
      },
    isLarge &&
      centres.length > 0 && {
        name: 'Focus',
        icon: Focus,
        onlyLooks: true,
        run: () => focusOn(centres),
      },
    !document.symmetric &&
      edgesAmong(document, edges).length > 0 && {
        name: 'Reverse',
        icon: ArrowLeftRight,
        run: reverseSelection,
      },
    oneWay.length > 0 && {
      name: 'Make two-way',
      icon: MoveHorizontal,
      isMinor: edges.length === 1,
      run: () => addReverses(oneWay),
    },
  ];
  return actions.filter((action) => action !== false);
}
