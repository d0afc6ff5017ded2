import { colorOf, inkOn } from '../../kit/theme/color-scale';
import type { Palette } from '../../kit/theme/palette';
import type { Role, Scene, SceneEdge, SceneNode } from '../../kit/graph/scene';

export interface NodeColors {
  fill: string;
  border: string;
  text: string;
}

export function groupColor(group: number, { groups }: Palette): string {
  return groups[group % groups.length];
}

/** A ring on every node would tell none apart, so then only the attackers' nodes have one. */
export function ringOf({ role }: SceneNode, { inputsEverywhere }: Scene): Role | undefined {
  return inputsEverywhere && role === 'control' ? undefined : role;
}

export function nodeColors(node: SceneNode, scene: Scene, palette: Palette): NodeColors {
  const { paint, isLarge } = scene;
  const ring = ringOf(node, scene);
  const ringColor = ring && palette[ring];
  if (node.kind === 'input') {
    const text = node.nameFits ? palette.surface : ringColor!;
    return { fill: ringColor!, border: ringColor!, text };
  }
  const inTrouble = node.mark === 'unreachable' || node.mark === 'involved';
  const roleColor = ringColor ?? (node.output ? palette.ink : undefined);
  const plain = isLarge && !node.prominent ? palette.outline : palette.muted;
  // In a large graph most nodes may be in trouble, and the few inputs and outputs must still show.
  const border = inTrouble && !(isLarge && roleColor) ? palette.warning : (roleColor ?? plain);
  if (paint && node.value !== undefined && Number.isFinite(node.value)) {
    const text = node.nameFits ? inkOn(paint.scale, node.value, palette) : palette.ink;
    return { fill: colorOf(paint.scale, node.value, palette), border, text };
  }
  const ground = inTrouble ? palette.warningSoft : palette.raised;
  const isGrouped = node.group !== undefined && node.value === undefined;
  return { fill: isGrouped ? groupColor(node.group!, palette) : ground, border, text: palette.ink };
}

export function edgeColor(edge: SceneEdge, { paint }: Scene, palette: Palette): string {
  if (edge.role) return palette[edge.role];
  if (edge.offeredWeight !== undefined) return palette.accent;
  if (paint && edge.value) return colorOf(paint.scale, edge.value, palette);
  return edge.changed || edge.ghost ? palette.accent : palette.outline;
}
