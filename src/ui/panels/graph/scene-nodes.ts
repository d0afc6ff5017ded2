import { labelOf, type NetworkDocument } from '../../../network/document';
import type { Point } from '../../../network/positions';
import { endsOf, fitsInside, nodeSceneId, type Role, type SceneNode } from '../../kit/graph/scene';
import type { DrawnEdge } from './scene-edges';
import { FEW, type SceneSources } from './scene-sources';

/** The role of each driven node. An attacker's counts above any other. */
export function rolesOf({ inputs }: NetworkDocument): Map<string, Role> {
  const roles = new Map<string, Role>();
  for (const { role = 'control', drives } of inputs) {
    for (const { node } of drives) if (roles.get(node) !== 'malicious') roles.set(node, role);
  }
  return roles;
}

/** The nodes that are always named, the most important first. */
function prominentNodes(
  { document, selection, focus, choice, overlay, offered, changed }: SceneSources,
  roles: ReadonlyMap<string, Role>,
): string[] {
  const ifFew = (ids: readonly string[]): readonly string[] => (ids.length <= FEW ? ids : []);
  return [
    ...new Set([
      ...focus,
      ...ifFew([...selection.nodes, ...endsOf(selection.edges)]),
      ...endsOf([
        ...(overlay.changes ?? []),
        ...(changed?.marked ?? []),
        ...offered,
        ...choice.best,
      ]),
      ...(overlay.nodePaint?.leading ?? []),
      ...ifFew([...roles.keys()]),
      ...ifFew(document.outputs ?? []),
      ...ifFew([...(overlay.marks?.keys() ?? [])]),
      // These come last, so that hovering moves none of the names above.
      ...endsOf(selection.hovered ? [selection.hovered] : []),
    ]),
  ];
}

export function sceneNodes(
  sources: SceneSources,
  drawn: ReadonlyMap<string, DrawnEdge>,
  positions: ReadonlyMap<string, Point>,
  roles: ReadonlyMap<string, Role>,
): SceneNode[] {
  const { document, drawable, selection, overlay, groups } = sources;
  const [selected, outputs] = [new Set(selection.nodes), new Set(document.outputs)];
  const places = new Map(prominentNodes(sources, roles).map((id, place) => [id, place]));
  const degrees = new Map<string, number>();
  for (const edge of drawn.values()) {
    // The selection's neighbours are named before the nodes that merely have many edges.
    const count = edge.incident ? drawn.size : 1;
    for (const id of endsOf([edge])) degrees.set(id, (degrees.get(id) ?? 0) + count);
  }
  const importanceOf = (id: string): number => {
    if (places.has(id)) return 2 + 1 / (1 + places.get(id)!);
    return Number(selected.has(id) || outputs.has(id)) + 1 - 1 / (1 + (degrees.get(id) ?? 0));
  };
  // A large graph is easier to read with its names all inside their nodes, or all outside.
  const mayFit = !drawable.isLarge || document.nodes.every((node) => fitsInside(labelOf(node)));
  return document.nodes.flatMap((node, k): SceneNode[] => {
    const { id } = node;
    if (!positions.has(id)) return [];
    const group = groups?.groupOfNode[k] ?? -1;
    return [
      {
        id: nodeSceneId(id),
        ref: id,
        kind: 'node',
        label: labelOf(node),
        nameFits: mayFit && fitsInside(labelOf(node)),
        prominent: places.has(id),
        importance: importanceOf(id),
        ...positions.get(id)!,
        role: roles.get(id),
        output: outputs.has(id),
        group: group < 0 ? undefined : group,
        value: overlay.nodePaint?.values[k],
        mark: overlay.marks?.get(id),
        selected: selected.has(id),
      },
    ];
  });
}
