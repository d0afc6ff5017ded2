import { useId, type ReactElement } from 'react';
import type { NetworkDocument } from '../../../network/document';
import { drivenNodes } from '../../../network/input-edits';
import { largestEdges } from '../../panels/graph/choose-edges';
import { positionsOf } from '../../kit/graph/scene';

const MOST_EDGES = 250;

/** A network as a small sketch. */
export function Thumbnail({ document }: { document: NetworkDocument }): ReactElement {
  const arrow = useId();
  const positions = positionsOf(document);
  const [xs, ys] = [document.nodes.map(({ x = 0 }) => x), document.nodes.map(({ y = 0 }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - left, Math.max(...ys) - top];
  const radius = Math.min(26, Math.max(14, width / 45, height / 22));
  const driven = drivenNodes(document);
  const attacked = drivenNodes({
    ...document,
    inputs: document.inputs.filter(({ role }) => role === 'malicious'),
  });
  const pad = 2 * radius;
  return (
    <svg
      className="thumbnail"
      aria-hidden
      viewBox={`${left - pad} ${top - pad} ${width + 2 * pad} ${height + 2 * pad}`}
      strokeWidth={radius / 4}
    >
      <marker id={arrow} refX="8.2" refY="2" markerWidth="4" markerHeight="4" orient="auto">
        <path d="M0 0 4 2 0 4z" />
      </marker>
      {largestEdges(document.edges, MOST_EDGES).largest.map(({ source, target, weight }, k) => {
        const [from, to] = [positions.get(source)!, positions.get(target)!];
        return (
          from !== to && (
            <line
              key={k}
              x1={from.x}
              y1={from.y}
              x2={to.x}
              y2={to.y}
              strokeDasharray={weight < 0 ? radius / 2 : undefined}
              markerEnd={`url(#${arrow})`}
            />
          )
        );
      })}
      {[...positions].map(([id, { x, y }]) => (
        <circle
          key={id}
          cx={x}
          cy={y}
          r={radius}
          className={attacked.has(id) ? 'attacked' : driven.has(id) ? 'driven' : ''}
        />
      ))}
    </svg>
  );
}
