import cytoscape, { type EdgeSingular, type NodeSingular } from 'cytoscape';
import type { Point } from '../../../network/positions';
import type { SceneEdge } from '../../kit/graph/scene';
import { boldnessAt, project } from '../../kit/graph/viewport';
import { LIGHT } from '../../kit/theme/palette';
import { elementsOf } from '../../panels/graph/elements';
import { styleOf } from '../../panels/graph/style';
import { arrow, courseOf, type End } from './edge-shapes';
import type { GraphLayout } from './graph-layout';
import { path, short, tag, type Attributes } from './svg';

/** A length in the style sheet, at the figure's zoom. */
const sizeOf = (element: NodeSingular | EdgeSingular, property: string, zoom: number): number =>
  zoom * element.numericStyle(property);

function outlineOf(shape: string, { x, y }: Point, size: Point, style: Attributes): string {
  const [dx, dy] = [size.x / 2, size.y / 2];
  if (shape === 'ellipse') return tag('circle', { cx: x, cy: y, r: dx, ...style });
  if (shape === 'diamond') {
    const corners = [x - dx, y, x, y - dy, x + dx, y, x, y + dy];
    return path(`M${corners.map(short).join(' ')}z`, style);
  }
  const box = { x: x - dx, y: y - dy, width: size.x, height: size.y, rx: size.y / 6 };
  return tag('rect', { ...box, ...style });
}

function nodeShape(node: NodeSingular, at: Point, zoom: number): string {
  const [x, y, border, halo] = ['width', 'height', 'border-width', 'outline-width'].map((name) =>
    sizeOf(node, name, zoom),
  );
  const ring = (grown: number, style: Attributes): string =>
    outlineOf(node.style('shape'), at, { x: x + grown, y: y + grown }, { fill: 'none', ...style });
  const pattern = node.style('border-style');
  return [
    ring(0, {
      fill: node.data('fill'),
      stroke: border > 0 ? node.data('border') : undefined,
      'stroke-width': border,
      'stroke-dasharray':
        pattern === 'dashed' ? `${short(2 * border)} ${short(border)}` : undefined,
    }),
    pattern === 'double' ? ring(0, { stroke: LIGHT.surface, 'stroke-width': border / 3 }) : '',
    halo > 0 ? ring(10 * zoom + border + halo, { stroke: LIGHT.accent, 'stroke-width': halo }) : '',
  ].join('');
}

function edgeShape(styled: EdgeSingular, edge: SceneEdge, ends: End[], zoom: number): string {
  const [width, outline] = ['width', 'line-outline-width'].map((name) =>
    sizeOf(styled, name, zoom),
  );
  const opacity: number = styled.numericStyle('line-opacity');
  const dashes: number[] = styled.numericStyle('line-dash-pattern');
  const pale = outline > 0 ? { color: LIGHT.outline, width: width + outline } : undefined;
  return arrow(courseOf(edge, ends[0], ends[1], zoom), {
    color: styled.data('color'),
    headColor: styled.data('arrow'),
    width,
    opacity: opacity < 1 ? opacity : undefined,
    negative: edge.negative,
    undirected: edge.undirected,
    dashes: edge.ghost ? dashes.map((length) => zoom * length) : undefined,
    casing: edge.changed ? { color: LIGHT.accent, width: width + 7, opacity: 0.25 } : pale,
  });
}

/**
 * The nodes and edges from the bottom up. Their sizes, colours and order come from the screen's own
 * style sheet, which a Cytoscape without a canvas applies. The selection's halo is left out.
 */
export function graphShapes({ scene, viewport }: GraphLayout): string[] {
  const { zoom } = viewport;
  const cy = cytoscape({
    headless: true,
    styleEnabled: true,
    layout: { name: 'preset' },
    style: styleOf(1, boldnessAt(zoom), false),
    elements: elementsOf(scene, LIGHT, 1),
  });
  try {
    const endOf = (node: NodeSingular): End => ({
      ...project(viewport, node.position()),
      radius: (sizeOf(node, 'width', zoom) + sizeOf(node, 'border-width', zoom)) / 2,
    });
    // Each node and edge is one group, so that an editor selects it whole.
    const nodes = scene.nodes.map(({ id, label }) => {
      const styled: NodeSingular = cy.getElementById(id);
      const shape = nodeShape(styled, endOf(styled), zoom);
      return {
        level: styled.numericStyle('z-index'),
        shape: tag('g', { class: 'node', 'data-name': label }, shape),
      };
    });
    const edges = scene.edges.map((edge) => {
      const styled: EdgeSingular = cy.getElementById(edge.id);
      const shape = edgeShape(styled, edge, [styled.source(), styled.target()].map(endOf), zoom);
      return { level: styled.numericStyle('z-index'), shape: tag('g', { class: 'edge' }, shape) };
    });
    return [...edges, ...nodes].sort((a, b) => a.level - b.level).map(({ shape }) => shape);
  } finally {
    cy.destroy();
  }
}
