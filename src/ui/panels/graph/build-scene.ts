import { labelOf } from '../../../network/document';
import { endsOf, positionsOf, type Scene } from '../../kit/graph/scene';
import { directionClaims } from './routing';
import { remarksOn, sizeOfNetwork } from './scene-caption';
import { edgesToDraw, sceneEdges } from './scene-edges';
import { sceneInputs } from './scene-inputs';
import { rolesOf, sceneNodes } from './scene-nodes';
import type { SceneSources } from './scene-sources';

export function buildScene(sources: SceneSources): Scene {
  const { document, drawable, choice, selection, overlay, focus, dragged = [] } = sources;
  const drawn = edgesToDraw(sources);
  // What is selected, hovered or proposed shows even if it lies outside the neighbourhood.
  const shown =
    drawable.within &&
    new Set([...drawable.within, ...selection.nodes, ...endsOf([...drawn.values()])]);
  const positions = new Map(
    [...positionsOf(document), ...dragged].filter(([id]) => shown?.has(id) ?? true),
  );
  const claimDirection = directionClaims(choice.largest, positions);
  const inputs = sceneInputs(sources, positions, claimDirection);
  const roles = rolesOf(document);
  const inputsEverywhere =
    inputs.nodes.length === 0 && roles.size > 0 && roles.size === document.nodes.length;
  const paint = overlay.nodePaint ?? sources.edgePaint;
  return {
    nodes: [...sceneNodes(sources, drawn, positions, roles), ...inputs.nodes],
    edges: [...sceneEdges(sources, drawn, positions, claimDirection), ...inputs.edges],
    isLarge: drawable.isLarge,
    inputsEverywhere,
    size: sizeOfNetwork(sources),
    remarks: remarksOn(sources),
    focus: drawable.within && {
      names: document.nodes.filter(({ id }) => focus.includes(id)).map(labelOf),
      neighbours: drawable.within.size - focus.length,
    },
    groups: sources.groups?.names ?? [],
    paint: paint && { scale: paint.scale, quantity: paint.quantity },
  };
}
