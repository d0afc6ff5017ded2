import { useMemo, type ReactElement } from 'react';
import { systemOf, type Outcome } from '../../../api/model';
import type { Ellipse } from '../../../api/steering';
import { useDocument } from '../../../state/document';
import { previewModelOf } from '../../../state/model';
import { useSelection } from '../../../state/selection';
import type { Designer } from '../../../worker/design.worker';
import { createDesignWorker } from '../../../worker/workers';
import { Chart } from '../../kit/chart/Chart';
import type { Plotter } from '../../kit/chart/plot';
import { Message } from '../../kit/controls/Message';
import { Working } from '../../kit/controls/Working';
import { useJob, type Task } from '../../panels/hooks/use-job';
import { ellipsePlot } from '../design/steering/ellipse-plot';
import type { EllipseSetup } from './lesson';

const worker = createDesignWorker();

/** The present ellipse, together with the one before the change if the two differ. */
function comparisonPlot(nodes: readonly string[], before: Ellipse, now: Ellipse): Plotter {
  if (JSON.stringify(before) === JSON.stringify(now)) return ellipsePlot(nodes, now);
  return (palette, typeScale) => {
    const { traces, layout } = ellipsePlot(nodes, before, now)(palette, typeScale);
    return {
      traces: traces.map((trace, k) => ({ ...trace, name: ['Before', 'Now'][k] })),
      layout: { ...layout, showlegend: true },
    };
  };
}

function EllipseChart({ nodes, before }: EllipseSetup): ReactElement {
  const document = useDocument((state) => state.document);
  const model = useSelection((selection) => previewModelOf(document, selection));
  const task = useMemo((): Task<Designer, Outcome<Ellipse>[]> | null => {
    if (!nodes.every((id) => model.index.has(id))) return null;
    const placesBefore = nodes.map((id) => before.nodes.findIndex((node) => node.id === id));
    const places = nodes.map((id) => model.index.get(id)!);
    return async (api) => [
      await api.ellipse(systemOf(before), placesBefore),
      await api.ellipse(model.system, places),
    ];
  }, [model, nodes, before]);
  const { value, current, error } = useJob(worker, task);
  const [first, second] = value ?? [];
  const plot = useMemo(
    () => first?.ok && second?.ok && comparisonPlot(nodes, first, second),
    [nodes, first, second],
  );
  if (!task) return <Message>The picture needs nodes {nodes.join(' and ')}. Start over.</Message>;
  if (error) return <Message>{error}</Message>;
  if (second && !second.ok) return <Message>{second.problem.message}</Message>;
  if (plot) return <Chart name="Reachable ellipse" plot={plot} stale={!current} />;
  return (
    <Message>
      <Working />
    </Message>
  );
}

/** The reachable ellipsoid's projection on two nodes. It follows every edit and every trial weight. */
export function EllipsePanel(setup: EllipseSetup): ReactElement {
  return (
    <section className="panel" aria-label="Reachable ellipsoid">
      <header className="panel-bar">
        <h2>Reachable with one unit of energy</h2>
      </header>
      <EllipseChart {...setup} />
    </section>
  );
}
