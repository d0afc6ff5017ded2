import type { EdgeSingular, StylesheetJson } from 'cytoscape';
import { FONT, LIGHT } from '../../kit/theme/palette';
import { INPUT_RADIUS, NODE_RADIUS, PROMINENT_RADIUS } from '../../kit/graph/scene';

/** Colours come with the elements, which change in batches: a new sheet restyles them all at once. */
export function styleOf(typeScale: number, boldness: number, namesInside: boolean): StylesheetJson {
  const pen = typeScale * boldness;
  const prominentSize = 2 * Math.max(NODE_RADIUS, PROMINENT_RADIUS * boldness);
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
      'z-index-compare': 'manual',
      'z-index': 9,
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
    'node.named': { ...text, label: namesInside ? text.label : '' },
    'node.prominent': { width: prominentSize, height: prominentSize },
    'node.driven': { 'border-width': 3 * pen },
    'node.output': {
      shape: 'round-rectangle',
      'corner-radius': prominentSize / 7,
      'underlay-shape': 'round-rectangle',
      'border-width': 2.5 * pen,
    },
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
    'node.unreachable': { 'border-style': 'dashed', 'border-width': 2.5 * pen },
    'node.involved': { 'border-width': 2.5 * pen },
    // The leading edges of a large graph pass over the minor nodes, and under the prominent ones.
    'node.minor': { 'z-index': 4, 'border-width': 0.9 * pen },
    'node.minor.driven, node.minor.output': { 'border-width': 1.8 * pen },
    'node.minor.input': { 'border-width': 0 },
    'node.highlight, node.drop-target': {
      'outline-color': 'data(accent)',
      'outline-width': 2.5 * boldness,
      'outline-offset': 5,
    },
    'node:selected': halo,
    edge: {
      'curve-style': 'straight',
      'z-index-compare': 'manual',
      width: (edge: EdgeSingular) => edge.data('width') * pen,
      'line-color': 'data(color)',
      'target-arrow-color': 'data(arrow)',
      'source-arrow-color': 'data(arrow)',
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
    'edge.faint': { 'line-outline-width': 1.2 * boldness, 'line-outline-color': 'data(outline)' },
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
    'edge.undirected': { 'target-arrow-shape': 'none', 'target-distance-from-node': 0 },
    'edge.undirected.negative': {
      'source-arrow-shape': 'tee',
      'target-arrow-shape': 'tee',
      'source-distance-from-node': 4,
      'target-distance-from-node': 4,
    },
    'edge.ghost': { 'line-style': 'dashed', 'line-dash-pattern': [7 * boldness, 5 * boldness] },
    'edge.plain.pale': { 'line-opacity': 0.6 },
    'edge.background': { 'line-opacity': 0.45, 'arrow-scale': 0.8 },
    'edge.background.grey': { 'line-opacity': 0.36 },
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
    'edge.leading': {
      'z-index': (edge: EdgeSingular) => 5 + edge.data('width') / 4,
      'arrow-scale': 0.8,
    },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}
