import type { ReactElement } from 'react';
import { useDocument } from '../../../state/document';
import { countOf, formatTick } from '../../kit/text/numbers';
import { usePalette } from '../../kit/theme/use-theme';
import type { Scene } from '../../kit/graph/scene';

/** The caption under the graph, which says what its colours mean and what it leaves out. */
export function Caption({ scene: { paint, hidden } }: { scene: Scene }): ReactElement | null {
  const { diverging } = usePalette();
  const nodes = useDocument(({ document }) => document.nodes.length);
  const edges = useDocument(({ document }) => document.edges.length);
  if (nodes === 0) return null;
  const end = (sign: number): string => formatTick(sign * Number(paint!.scale.max.toPrecision(2)));
  return (
    <div className="graph-caption">
      <span>
        {countOf(nodes, 'node')}, {countOf(edges, 'edge')}
        {hidden > 0 && ` (the ${hidden.toLocaleString('en')} weakest are not drawn)`}
      </span>
      {paint && paint.scale.max > 0 && (
        <span className="row">
          {paint.quantity}
          {paint.scale.decades ? ' (log)' : ''}
          <span>{paint.scale.positive ? '0' : end(-1)}</span>
          <i
            style={{
              background: `linear-gradient(to right, ${diverging.slice(paint.scale.positive ? diverging.length >> 1 : 0)})`,
            }}
          />
          <span>{end(1)}</span>
        </span>
      )}
    </div>
  );
}
