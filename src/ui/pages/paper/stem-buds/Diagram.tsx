import { useId, type ReactElement } from 'react';
import type { Shape } from './shape';

const [GAP, RADIUS] = [48, 12];
const [MOST_BESIDE_TEXT, MOST_DRAWN] = [11, 40];

/** The nodes in a row, as in the paper, with the closing edge as an arc above them. */
export function Diagram({
  shape,
  labels,
}: {
  shape: Shape;
  labels: string[];
}): ReactElement | null {
  const arrow = useId();
  const { size, junction, inputs } = shape;
  if (size > MOST_DRAWN) return null;
  const x = (node: number): number => (node - 1) * GAP;
  const nodes = labels.map((label, k) => ({ label, node: k + 1 }));
  return (
    <svg
      className="stem-bud-diagram"
      data-long={size > MOST_BESIDE_TEXT}
      aria-hidden
      viewBox={`-16 -42 ${x(size) + 32} 76`}
    >
      <marker id={arrow} refX="3" refY="2" markerWidth="4" markerHeight="4" orient="auto">
        <path d="M0 0 4 2 0 4z" />
      </marker>
      <g className="links" markerEnd={`url(#${arrow})`}>
        {nodes.slice(1).map(({ node }) => (
          <path key={node} d={`M${x(node - 1) + RADIUS} 0H${x(node) - RADIUS - 2}`} />
        ))}
        {junction > 0 && (
          <path
            d={`M${x(size)} ${-RADIUS}C${x(size)} -46 ${x(junction)} -46 ${x(junction)} ${-RADIUS - 2}`}
          />
        )}
        {inputs.map((node) => (
          <path key={node} className="input" d={`M${x(node)} 32V${RADIUS + 3}`} />
        ))}
      </g>
      {nodes.map(({ label, node }) => (
        <g key={node} transform={`translate(${x(node)})`}>
          <circle r={RADIUS} className={junction > 0 && node >= junction ? 'bud' : undefined} />
          <text>{[...label].length > 3 ? `${[...label].slice(0, 2).join('')}…` : label}</text>
        </g>
      ))}
    </svg>
  );
}
