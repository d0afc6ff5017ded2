import type { StylesheetJson } from 'cytoscape';
import { FONT, LIGHT } from '../../kit/theme/palette';
import { INPUT_RADIUS, NODE_RADIUS } from '../../kit/graph/scene';

/** Colours come with the elements, which change in batches: a new sheet restyles them all at once. */
export function styleOf(typeScale: number, boldness: number): StylesheetJson {
  const pen = typeScale * boldness;
  const text = {
    label: 'data(label)',
    'font-family': FONT.replaceAll('"', ''),
    'min-zoomed-font-size': 5,
  };
  const halo = {
    'underlay-color': 'data(accent)',
    'underlay-opacity': 0.3,
    'underlay-padding': 6 * boldness,
  };
  const rules: Record<string, object> = {
    core: {
      'active-bg-opacity': 0,
      'selection-box-color': LIGHT.accent,
      'selection-box-opacity': 0.15,
      'selection-box-border-width': 0,
    },
    node: {
      ...text,
      width: 2 * NODE_RADIUS,
      height: 2 * NODE_RADIUS,
      'background-color': 'data(fill)',
      'border-color': 'data(border)',
      'border-width': 1.5 * pen,
      color: 'data(text)',
      'font-size': 13 * typeScale,
      'font-weight': 500,
      'text-valign': 'center',
      'overlay-opacity': 0,
      'underlay-shape': 'ellipse',
    },
    'node.driven': { 'border-width': 1.5 * (pen + typeScale) },
    'node.malicious': { 'border-style': 'double', 'border-width': 5 * pen },
    'node.input': {
      shape: 'round-rectangle',
      width: 2.2 * INPUT_RADIUS,
      height: 1.8 * INPUT_RADIUS,
      'border-width': 0,
      'font-size': 11 * typeScale,
      'underlay-shape': 'round-rectangle',
    },
    'node.input.malicious': { shape: 'diamond', width: 3 * INPUT_RADIUS, height: 3 * INPUT_RADIUS },
    'node.outside': {
      'text-valign': 'bottom',
      'text-margin-y': 3,
      'text-wrap': 'ellipsis',
      'text-max-width': 110,
      'text-outline-color': 'data(surface)',
      'text-outline-width': 2,
      'font-size': 12 * typeScale,
    },
    'node.unreachable': { 'border-style': 'dashed', 'border-width': 2.5 * pen },
    'node.involved': { 'border-width': 2.5 * pen },
    'node.highlight': {
      'outline-color': 'data(accent)',
      'outline-width': 2.5,
      'outline-offset': 5,
    },
    'node:selected': halo,
    edge: {
      'curve-style': 'straight',
      width: 'data(width)',
      'line-color': 'data(color)',
      'target-arrow-color': 'data(arrow)',
      'target-arrow-shape': 'triangle',
      'arrow-scale': 0.95,
      'target-distance-from-node': 2,
      'overlay-opacity': 0,
    },
    'edge.labelled': {
      ...text,
      color: 'data(ink)',
      'font-size': 11.5 * typeScale,
      'text-background-color': 'data(surface)',
      'text-background-opacity': 1,
      'text-background-padding': 2,
      'text-background-shape': 'round-rectangle',
      'text-events': 'yes',
    },
    'edge.faint': { 'line-outline-width': 1.2, 'line-outline-color': 'data(outline)' },
    'edge.strong': { 'z-index': 1 },
    'edge.bent': {
      'curve-style': 'unbundled-bezier',
      'control-point-distances': 'data(bend)',
      'control-point-weights': 0.5,
    },
    'edge.loop': {
      'curve-style': 'bezier',
      'loop-direction': 'data(turn)',
      'loop-sweep': '-55deg',
      'control-point-step-size': 46,
    },
    'edge.negative': {
      'target-arrow-shape': 'tee',
      'target-distance-from-node': 4,
      'arrow-scale': 1.2,
    },
    'edge.ghost': { 'line-style': 'dashed', 'line-dash-pattern': [7, 5] },
    'edge.hovered': { ...halo, 'underlay-opacity': 0.16, 'z-index': 2 },
    'edge.changed': {
      ...halo,
      'underlay-opacity': 0.16,
      color: 'data(accent)',
      'font-weight': 600,
      'text-margin-x': 'data(asideX)',
      'text-margin-y': 'data(asideY)',
      'z-index': 2,
    },
    'edge:selected': { ...halo, 'z-index': 3 },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}
