import { colorOf, inkOn } from '../../kit/theme/color-scale';
import type { Palette } from '../../kit/theme/palette';
import { fitsInside, type Scene, type SceneEdge, type SceneNode } from '../../kit/graph/scene';

export interface NodeColors {
  fill: string;
  border: string;
  text: string;
}

export function nodeColors(node: SceneNode, { paint }: Scene, palette: Palette): NodeColors {
  const roleColor = node.role && palette[node.role];
  const outside = !fitsInside(node.label);
  if (node.kind === 'input')
    return { fill: roleColor!, border: roleColor!, text: outside ? roleColor! : palette.surface };
  const inTrouble = node.mark === 'unreachable' || node.mark === 'involved';
  const border = inTrouble ? palette.warning : (roleColor ?? palette.muted);
  if (paint && node.value !== undefined && Number.isFinite(node.value)) {
    const text = outside ? palette.ink : inkOn(paint.scale, node.value, palette);
    return { fill: colorOf(paint.scale, node.value, palette), border, text };
  }
  return { fill: inTrouble ? palette.warningSoft : palette.raised, border, text: palette.ink };
}

export function edgeColor(edge: SceneEdge, { paint }: Scene, palette: Palette): string {
  if (edge.role) return palette[edge.role];
  if (paint && edge.value) return colorOf(paint.scale, edge.value, palette);
  return edge.changed || edge.ghost ? palette.accent : palette.outline;
}
