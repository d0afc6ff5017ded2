import { useMemo, useState, type ReactElement } from 'react';
import type { Matrix } from '../../../api/model';
import { setWeight, weightOf } from '../../../network/edits';
import { editDocument, useDocument } from '../../../state/document';
import { previewModelOf, useLabels } from '../../../state/model';
import { useSelectedEdge, useSelection } from '../../../state/selection';
import { NumberField } from '../../kit/controls/NumberField';
import { EdgeHeatmap } from './EdgeHeatmap';
import type { HeatmapData } from '../../kit/heatmap/heatmap-data';
import { NormalizeButton } from '../problems/NormalizeButton';
import { ProblemMessage } from '../problems/ProblemMessage';
import { formatPlain } from '../../kit/text/numbers';
import { useColorScale } from '../hooks/use-color-scale';
import { diagonalOf, useDecay, useOutlinedEdges } from './self-loops';

function decayInWords(A: Matrix, decay: number): string {
  const others = diagonalOf(A).filter((weight) => weight !== decay).length;
  const where = others === 0 ? 'every node' : `all nodes but ${others}`;
  return `self-loop: a decay of ${formatPlain(decay)} at ${where}`;
}

/** The weight matrix A, whose entries can be typed in. */
export function WeightsView(): ReactElement {
  const document = useDocument((state) => state.document);
  const model = useSelection((selection) => previewModelOf(document, selection));
  const { A } = model.system;
  const labels = useLabels(model);
  const [decay, outlines] = [useDecay(), useOutlinedEdges(A)];
  const scale = useColorScale(A, decay === undefined);
  const edge = useSelectedEdge();
  const [typing, setTyping] = useState<{ firstKey?: string }>();
  const data = useMemo(
    (): HeatmapData => ({
      matrix: A,
      labels,
      scale,
      quantity: 'Weight',
      outlines,
      neutralDiagonal: decay === undefined ? undefined : decayInWords(A, decay),
      cellText: (weight) => formatPlain(weight, 3),
    }),
    [A, labels, scale, outlines, decay],
  );
  if (A.rows === 0) return <ProblemMessage problem={{ kind: 'empty', message: '' }} />;

  const editor = typing && edge && (
    <NumberField
      key={JSON.stringify(edge)}
      label="Weight"
      autoFocus
      firstKey={typing.firstKey}
      value={weightOf(document, edge)}
      onChange={(weight) => editDocument((before) => setWeight(before, edge, weight))}
      onDone={() => setTyping(undefined)}
    />
  );
  return (
    <div className="matrix-view">
      <EdgeHeatmap
        name="Weight matrix"
        model={model}
        data={data}
        describe={(weight) => (weight === 0 ? 'no edge' : formatPlain(weight, 6))}
        describeMean={(mean) => formatPlain(mean)}
        onActivate={(_, firstKey) => setTyping({ firstKey })}
        editor={editor}
      />
      <section className="matrix-aside prose" aria-label="About the weights">
        <h3>The matrix A</h3>
        <p>A column holds the edges that leave a node, and a row holds those that enter it.</p>
        <p>Click a cell to type its weight. Zero removes the edge.</p>
        <NormalizeButton />
      </section>
    </div>
  );
}
