import type { ReactElement } from 'react';
import { sixNodeRows, type SixNodeColumn, type SixNodeRow } from '../../../api/paper';
import { useStudyView } from '../../../state/study-view';
import { createStudyWorker } from '../../../worker/workers';
import type { Study } from '../../../worker/study.worker';
import { Symbols } from '../../kit/controls/Symbols';
import { useJob, type Task } from '../../panels/hooks/use-job';
import { Pending } from './Pending';
import { paperShape } from './stem-buds/shape';

const worker = createStudyWorker();
const task: Task<Study, SixNodeColumn[]> = (api) => api.sixNodeTables();

const withMinus = (text: string): string => text.replace('-', '−');

function Rows({ title, rows }: { title: string; rows: SixNodeRow[] }): ReactElement {
  return (
    <tbody>
      <tr className="lead-row">
        <th scope="rowgroup" colSpan={13}>
          {title}
        </th>
      </tr>
      {rows.map(({ label, cells }) => (
        <tr key={label}>
          <th scope="row">
            <Symbols>{label}</Symbols>
          </th>
          {cells.flatMap(({ text, printed, agrees, edge }, y) => [
            <td key={y} className="number">
              {edge && <span className="edge-note">{edge.replaceAll(' ', '')} </span>}
              {withMinus(text)}
            </td>,
            <td key={`printed ${y}`} className="printed">
              {agrees ? withMinus(printed) : <mark>{withMinus(printed)} ≠</mark>}
            </td>,
          ])}
        </tr>
      ))}
    </tbody>
  );
}

export function SixNodeTab(): ReactElement {
  const job = useJob(worker, task);
  const columns = job.value;
  if (!columns) return <Pending job={job} />;
  const { structure, values } = sixNodeRows(columns);
  const cells = [...structure, ...values].flatMap((row) => row.cells);
  const agreeing = cells.filter(({ agrees }) => agrees).length;
  const optimal = (metric: 'trace' | 'logdet'): number =>
    columns.filter(({ [metric]: { central, exhaustive } }) => central.value === exhaustive.value)
      .length;

  return (
    <div className="study-columns">
      <section className="study-aside stack" aria-label="About the six-node tables" tabIndex={0}>
        <p className="finding">
          <strong>
            {agreeing} of {cells.length} figures agree
          </strong>{' '}
          with the paper, to one unit of its last digit.
        </p>
        <p>
          Each column is a stem-bud of six nodes, with inputs at 1 and 3 and a horizon of 12. Its
          values were computed just now; the paper’s are beside them in grey, and marked where they
          differ.
        </p>
        <p>
          <Symbols>
            The weight 0.99 w_max is added to one edge. f_I is the metric before, f_EC after
            changing the edge that the ECM picks, and f_EX after changing the best edge of all.
          </Symbols>
        </p>
        <p>
          The ECM picks the best edge on {optimal('logdet')} of the {columns.length} networks for
          the log-det, and on {optimal('trace')} for the trace. On the ring the two traces round to
          the same figure, yet the edges differ.
        </p>
      </section>
      <section className="plate scrolling" aria-label="Six-node tables" tabIndex={0}>
        <table className="table paired six-node-table" aria-label="Computed beside printed values">
          <thead>
            <tr>
              <td />
              {columns.map(({ junction }) => (
                <th key={junction} scope="colgroup" colSpan={2}>
                  <button
                    type="button"
                    className="edge-choice"
                    title="Explore this stem-bud"
                    onClick={() =>
                      useStudyView.setState({ tab: 'stem-buds', stemBud: paperShape(junction) })
                    }
                  >
                    {['Line', 'Ring'][junction] ?? `Junction ${junction}`}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <Rows title="Structure of the ECM" rows={structure} />
          <Rows title="Changing one edge" rows={values} />
        </table>
      </section>
    </div>
  );
}
