import { Circle, Focus, Group, MoveRight } from 'lucide-react';
import { labelOf, type NetworkDocument, type NetworkNode } from '../../../network/document';
import { weightOf, type Parts } from '../../../network/edits';
import { sameIgnoringCase } from '../../../network/find-node';
import { drivenNodes } from '../../../network/input-edits';
import {
  bestFirst,
  misfit,
  nodeMisfit,
  searchEdges,
  searchNodes,
} from '../../../network/name-search';
import type { NamedGroup } from '../../../network/named-groups';
import { readNodeList } from '../../../network/node-list';
import { focusOn, leaveFocus } from '../../../state/focus';
import { releaseScreen } from '../../../state/paced-store';
import { revealSelection } from '../../../state/reveal';
import { select } from '../../../state/selection';
import { countOf, formatPlain } from '../../kit/text/numbers';
import { showPictures } from './commands';
import type { Found, FoundSection } from './found';

/** Each section lists only this many, so that all the sections are visible without scrolling. */
const MOST_IN_SECTION = 6;

function goTo(parts: Partial<Parts>): void {
  showPictures();
  leaveFocus();
  select(parts);
  releaseScreen();
  // The panels may not be mounted yet, and can only pan once they are.
  requestAnimationFrame(() => setTimeout(revealSelection));
}

function focusCommand(node: NetworkNode): Found {
  return {
    name: `Focus on ${labelOf(node)}`,
    detail: 'show only its neighbours',
    icon: Focus,
    run() {
      goTo({ nodes: [node.id] });
      focusOn([node.id]);
    },
  };
}

function nodeSection(document: NetworkDocument, nodes: NetworkNode[]): FoundSection {
  const driven = drivenNodes(document);
  const rolesOf = ({ id, label = id }: NetworkNode): (string | false | undefined)[] => [
    label !== id && `id ${id}`,
    driven.has(id) && driven.size < document.nodes.length && 'input',
    document.outputs?.includes(id) && 'output',
  ];
  const items: Found[] = nodes.slice(0, MOST_IN_SECTION).map((node) => ({
    name: labelOf(node),
    detail: rolesOf(node).filter(Boolean).join(' · '),
    icon: Circle,
    run: () => goTo({ nodes: [node.id] }),
  }));
  const cut = nodes.length > items.length ? `, ${items.length} of ${nodes.length}` : '';
  return { heading: `Nodes${cut}`, items: nodes.length ? [...items, focusCommand(nodes[0])] : [] };
}

function edgeSection(document: NetworkDocument, typed: string): FoundSection {
  const labels = new Map(document.nodes.map((node) => [node.id, labelOf(node)]));
  const items = searchEdges(document, typed, MOST_IN_SECTION).map(({ source, target }) => {
    const weight = weightOf(document, { source, target });
    return {
      name: `${labels.get(source)} ${document.symmetric ? '–' : '→'} ${labels.get(target)}`,
      detail: weight === 0 ? 'absent' : `weight ${formatPlain(weight)}`,
      icon: MoveRight,
      run: () => goTo({ edges: [{ source, target }] }),
    };
  });
  return { heading: 'Edges', items };
}

function groupItem(name: string, ids: string[], attribute?: string): Found {
  const detail = [attribute, countOf(ids.length, 'node')].filter(Boolean).join(' · ');
  return { name, detail, icon: Group, run: () => goTo({ nodes: ids }) };
}

/** A pattern, an attribute test or a list is a group too. */
function typedGroup(document: NetworkDocument, typed: string): Found[] {
  if (!/[*=,]/.test(typed)) return [];
  const { ids, unmatched } = readNodeList(document, typed);
  return ids.length > 0 && unmatched.length === 0 ? [groupItem(typed, ids)] : [];
}

/**
 * The nodes, edges and groups that match. Groups come first if one matches better than any node.
 */
export function searchNetwork(
  document: NetworkDocument,
  allGroups: readonly NamedGroup[],
  typed: string,
): FoundSection[] {
  const nodes = searchNodes(document, typed);
  const groupMisfit = ({ name, attribute }: NamedGroup): number =>
    Math.min(
      misfit(name, typed),
      sameIgnoringCase(attribute, typed) ? misfit(attribute, typed) : Infinity,
    );
  const groups = bestFirst(allGroups, groupMisfit).slice(0, MOST_IN_SECTION);
  const groupSection = {
    heading: 'Groups',
    items: [
      ...typedGroup(document, typed),
      ...groups.map(({ name, ids, attribute }) => groupItem(name, ids, attribute)),
    ],
  };
  const [byNode, byEdge] = [nodeSection(document, nodes), edgeSection(document, typed)];
  const groupsLead =
    groups.length > 0 && nodes.length > 0 && groupMisfit(groups[0]) < nodeMisfit(nodes[0], typed);
  return groupsLead ? [groupSection, byNode, byEdge] : [byNode, byEdge, groupSection];
}
