import type { ReactElement } from 'react';
import { useModel } from '../../../../state/model';
import { useStudyView } from '../../../../state/study-view';
import { Button } from '../../../kit/controls/Button';
import { Field } from '../../../kit/controls/Field';
import { Message } from '../../../kit/controls/Message';
import { NumberField } from '../../../kit/controls/NumberField';
import { Symbols } from '../../../kit/controls/Symbols';
import { Working } from '../../../kit/controls/Working';
import { ProblemMessage } from '../../../panels/problems/ProblemMessage';
import { countOf } from '../../../kit/text/numbers';
import { Pending } from '../Pending';
import { Findings } from './Findings';
import { Pictures } from './Pictures';
import { useSearch } from './use-search';

const setWeight = (searchWeight?: number): void => useStudyView.setState({ searchWeight });

export function SearchTab(): ReactElement {
  const { ids, system } = useModel();
  const size = ids.length;
  const job = useSearch();
  const chosen = useStudyView((view) => view.searchWeight);
  const search = job.current || job.running ? job.value : undefined;
  const [found, stale] = [search?.found, !job.current];
  if (size < 2)
    return <Message>Draw at least two nodes, or open an example, to search its edges.</Message>;

  const waiting = job.paused ? (
    <Message
      actions={
        <Button variant="primary" onClick={() => job.setPaused(false)}>
          Search
        </Button>
      }
    >
      There are {countOf((size * (size - 1)) / (system.symmetric ? 2 : 1), 'edge')} to try. A long
      search says how much time is left, and can be stopped.
    </Message>
  ) : (
    <Pending job={job} />
  );
  return (
    <div className="study-columns">
      <section className="study-aside stack" aria-label="Search" tabIndex={0}>
        <div className="row">
          <Field inline caption="Add to one edge">
            <NumberField
              label="Weight to add"
              value={chosen ?? (search && Number(search.weight.toPrecision(4)))}
              onChange={(weight) => setWeight(weight)}
              refuse={(weight) => (weight === 0 ? 'Adding 0 changes nothing.' : undefined)}
            />
          </Field>
          {search?.paperWeight !== undefined && (
            <Button
              aria-pressed={chosen === undefined}
              onClick={() => setWeight()}
              title="Just below the largest weight that is guaranteed to keep the network stable on every edge"
            >
              <span>
                <Symbols>0.99 w_max</Symbols>
              </span>
            </Button>
          )}
        </div>
        {search && found?.ok ? (
          <Findings search={search} found={found} stale={stale} />
        ) : (
          <p className="muted">
            The ECM ranks edges by their slope. A search tries the whole weight on every edge, to
            see whether the steepest is also the best.
          </p>
        )}
        {job.running && (
          <div className="row study-status">
            <Working progress={job.progress} stage="Searching" />
            <Button onClick={() => job.setPaused(true)}>Stop</Button>
          </div>
        )}
        {job.paused && search?.map && !search.isMapped && (
          <div className="row study-status">
            <span className="muted small">
              The search was stopped before it had tried every edge.
            </span>
            <Button onClick={() => job.setPaused(false)}>Start again</Button>
          </div>
        )}
        {job.error && !stale && <p role="alert">The map could not be finished. {job.error}</p>}
      </section>
      {!search || !found || (job.error && stale) ? (
        waiting
      ) : found.ok ? (
        <Pictures search={search} found={found} stale={stale} waiting={waiting} />
      ) : (
        <div className="plate" data-stale={stale}>
          <ProblemMessage problem={found.problem} />
        </div>
      )}
    </div>
  );
}
