import type { Core, EventObject } from 'cytoscape';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { Point } from '../../../network/positions';
import {
  isNamedInside,
  needsDot,
  placeNames,
  type Box,
  type Lettering,
  type PlacedName,
} from '../../kit/graph/names';
import { radiusOf, type Scene } from '../../kit/graph/scene';
import { boldnessAt, project, type Viewport } from '../../kit/graph/viewport';
import { FONT } from '../../kit/theme/palette';
import { useTypeScale } from '../../kit/theme/use-theme';
import { ringOf } from './appearance';
import { addOfferedEdge } from './gestures';
import './names.css';

const FONT_SIZE = 11.5;
/** The corner that the tools cover, in pixels at the normal type size. */
const TOOLS = { width: 46, height: 272 };

function letteringOf(fontSize: number): Lettering {
  const ruler = document.createElement('canvas').getContext('2d')!;
  ruler.font = `600 ${fontSize}px ${FONT}`;
  return { height: 1.25 * fontSize, widthOf: (text) => ruler.measureText(text).width };
}

function classOf({ owner }: PlacedName, scene: Scene): string {
  if ('ends' in owner) return owner.offeredWeight === undefined ? 'weight' : 'weight offer';
  if (owner.selected) return 'prominent selected';
  if (!owner.prominent) return scene.isLarge ? 'minor' : '';
  return scene.isLarge ? `prominent ${ringOf(owner, scene) ?? ''}` : '';
}

const pathOf = ([from, to]: [Point, Point]): string => `M${from.x} ${from.y}L${to.x} ${to.y}`;

function useHoveredNode(cy: Core): string | undefined {
  const [id, setId] = useState<string>();
  useEffect(() => {
    const enter = ({ target }: EventObject): void => setId(target.id());
    const leave = (): void => setId(undefined);
    cy.on('mouseover', 'node', enter).on('mouseout grab', 'node', leave);
    return () => void cy.off('mouseover', 'node', enter).off('mouseout grab', 'node', leave);
  }, [cy]);
  return id;
}

/** The names beside the nodes. They keep their size at any zoom, so they are not on the canvas. */
export function Names({
  cy,
  scene,
  viewport,
  covered,
}: {
  cy: Core;
  scene: Scene;
  viewport: Viewport;
  /** What the selection's bar hides. */
  covered?: Box;
}): ReactElement {
  const typeScale = useTypeScale();
  const lettering = useMemo(() => letteringOf(FONT_SIZE * typeScale), [typeScale]);
  const drawing = useMemo(() => {
    const [width, height] = [TOOLS.width * typeScale, TOOLS.height * typeScale];
    const tools = { x: width / 2, y: height / 2, width, height };
    const names = placeNames(scene, viewport, lettering, covered ? [tools, covered] : [tools]);
    const shapes = names.map((name) => {
      const { owner, text, x, y, anchor, leader } = name;
      const weight = 'ends' in owner ? owner.offeredWeight : undefined;
      const add = 'ends' in owner && weight ? () => addOfferedEdge(owner.ends, weight) : undefined;
      return (
        <g key={owner.id} className={classOf(name, scene)} onClick={add}>
          {leader && <path className="halo" d={pathOf(leader)} />}
          {leader && <path d={pathOf(leader)} />}
          {needsDot(name) && <circle cx={anchor.x} cy={anchor.y} r={2} />}
          <text x={x} y={y}>
            {text}
          </text>
        </g>
      );
    });
    return { names, shapes };
  }, [scene, viewport, lettering, typeScale, covered]);

  const hoveredId = useHoveredNode(cy);
  const hovered = scene.nodes.find(({ id }) => id === hoveredId);
  let tip: ReactElement | undefined;
  if (hovered) {
    const { zoom } = viewport;
    const isNamed =
      isNamedInside(hovered, zoom) ||
      drawing.names.some(({ owner, text }) => owner === hovered && text === hovered.label);
    const group = hovered.group === undefined ? undefined : scene.groups[hovered.group];
    const { x, y } = project(viewport, hovered);
    const top = y + zoom * radiusOf(hovered, boldnessAt(zoom)) + 4;
    // The tip slides along itself with the node's place, which keeps it inside the panel.
    const translate = `${(-100 * x) / viewport.width}% 0`;
    if (!isNamed || group !== undefined) {
      tip = (
        <div className="graph-tip" style={{ left: x, top, translate }}>
          {hovered.label} {group !== undefined && <span className="muted">{group}</span>}
        </div>
      );
    }
  }
  return (
    <>
      <svg className="graph-names" style={{ fontSize: FONT_SIZE * typeScale }} aria-hidden>
        {drawing.shapes}
      </svg>
      {tip}
    </>
  );
}
