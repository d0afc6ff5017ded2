import { useMemo, useState, type ReactElement } from 'react';
import type { Estimate } from '../../../control/search/estimate';
import type { FirstOrder } from '../../../control/search/first-order';
import { useModel } from '../../../state/model';
import { useStudyView } from '../../../state/study-view';
import { Button } from '../../controls/Button';
import { Checkbox } from '../../controls/Checkbox';
import { Field } from '../../controls/Field';
import { Message } from '../../controls/Message';
import { NumberField } from '../../controls/NumberField';
import { Working } from '../../controls/Working';
import { ProblemMessage } from '../../problems/ProblemMessage';
import { countOf } from '../../text/numbers';
import { Pending } from '../Pending';
import { Plate } from '../Plate';
import { Symbols } from '../Symbols';
import { EstimateChart } from './EstimateChart';
import { Findings } from './Findings';
import { GainMap } from './GainMap';
import { gainsOf } from './gains';
import { GainScatter } from './GainScatter';
import { useSearch, type Search } from './use-search';

const setWeight = (searchWeight?: number): void => useStudyView.setState({ searchWeight });

export function SearchTab(): ReactElement {
  const size = useModel().ids.length;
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
      There are {countOf(size * (size - 1), 'edge')} to try, which can take minutes.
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
              title="Just inside the weight that is sure to be safe on every edge"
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

function cautionFor({ crossesPole, value, points }: Estimate): string | undefined {
  if (crossesPole) return 'Unreliable: it lies beyond a pole';
  return points.some((point) => point.value > value)
    ? 'Too low: one of them does better'
    : undefined;
}

interface PicturesProps {
  search: Search;
  found: FirstOrder;
  stale: boolean;
  waiting: ReactElement;
}

function Pictures({ search, found, stale, waiting }: PicturesProps): ReactElement {
  const { map, model } = search;
  const { initial, central, predicted, estimate } = found;
  const gains = useMemo(() => map && gainsOf(map, initial), [map, initial]);
  const [wantsAside, setAside] = useState(true);
  const unstable = useMemo(() => map?.unstable.reduce((sum, mark) => sum + mark, 0) ?? 0, [map]);
  const isMixed = unstable > 0 && unstable < model.ids.length * (model.ids.length - 1);
  const shared = gains && { search, gains, stale, setsAside: isMixed && wantsAside };
  return (
    <div className="plates search-plates">
      <Plate
        title={initial.ok ? 'True gain of every edge' : 'Value after each change'}
        aside={
          isMixed ? (
            <Checkbox checked={wantsAside} onChange={setAside}>
              Hatch the {countOf(unstable, 'edge')} that would destabilise it
            </Checkbox>
          ) : (
            unstable > 0 && 'It is unstable after every one of these changes'
          )
        }
      >
        {shared ? <GainMap {...shared} isGain={initial.ok} /> : waiting}
      </Plate>
      <Plate title="Predicted against true gain">
        {!predicted && !central.ok ? (
          <ProblemMessage problem={central.problem} />
        ) : shared ? (
          <GainScatter {...shared} found={found} />
        ) : (
          <Message>This follows once every edge is mapped.</Message>
        )}
      </Plate>
      <Plate title="Estimating the best from 30 edges" aside={estimate.ok && cautionFor(estimate)}>
        {estimate.ok ? (
          <EstimateChart
            search={search}
            estimate={estimate}
            best={found.best[0].value}
            stale={stale}
          />
        ) : (
          <Message>
            <Symbols>{`There is no estimate. ${estimate.problem.message}`}</Symbols>
          </Message>
        )}
      </Plate>
    </div>
  );
}
