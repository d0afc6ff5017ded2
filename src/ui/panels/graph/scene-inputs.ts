import { edgeKey } from '../../../network/edits';
import type { Point } from '../../../network/positions';
import { fitsInside, inputSceneId, nodeSceneId } from '../../kit/graph/scene';
import type { Scene, SceneEdge, SceneNode } from '../../kit/graph/scene';
import { formatPlain } from '../../kit/text/numbers';
import { bendOf, obstaclesAmong, type DirectionClaim } from './routing';
import type { SceneSources } from './scene-sources';

const MOST_DRAWN_DRIVES = 14;
/** Among more nodes than this, an input's box would be a speck on top of another node. */
const MOST_NODES = 60;
const INPUT_DISTANCE = 64;

/**
 * Draws each input beside the first node that it drives. If there are many, only the rings on the
 * nodes show them.
 */
export function sceneInputs(
  { document, selection }: SceneSources,
  positions: ReadonlyMap<string, Point>,
  claimDirection: DirectionClaim,
): Pick<Scene, 'nodes' | 'edges'> {
  const driveCount = document.inputs.reduce((count, { drives }) => count + drives.length, 0);
  if (driveCount > MOST_DRAWN_DRIVES || document.nodes.length > MOST_NODES)
    return { nodes: [], edges: [] };
  const inputs = document.inputs
    .map((input) => ({ ...input, drives: input.drives.filter(({ node }) => positions.has(node)) }))
    .filter(({ drives }) => drives.length > 0);
  const nodes = inputs.map(({ id, role = 'control', drives }): SceneNode => {
    const { x, y } = positions.get(drives[0].node)!;
    const direction = claimDirection(drives[0].node, Math.PI / 2);
    return {
      id: inputSceneId(id),
      ref: id,
      kind: 'input',
      label: id,
      nameFits: fitsInside(id),
      prominent: false,
      importance: 0,
      x: x + INPUT_DISTANCE * Math.cos(direction),
      y: y + INPUT_DISTANCE * Math.sin(direction),
      role,
      output: false,
      selected: selection.inputs.includes(id),
    };
  });
  const edges = inputs.flatMap(({ id, role = 'control', drives }, k) =>
    drives.map(({ node, gain }): SceneEdge => ({
      id: `drive:${edgeKey({ source: id, target: node })}`,
      kind: 'drive',
      source: inputSceneId(id),
      target: nodeSceneId(node),
      ends: { source: id, target: node },
      label: gain === 1 ? '' : formatPlain(gain, 3),
      width: 2,
      emphasis: 'plain',
      bend: bendOf(nodes[k], positions.get(node)!, false, obstaclesAmong(positions)),
      undirected: false,
      negative: gain < 0,
      ghost: false,
      changed: false,
      role,
      selected: false,
      hovered: false,
    })),
  );
  return { nodes, edges };
}
