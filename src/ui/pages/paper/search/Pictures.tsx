import { useMemo, type ReactElement } from 'react';
import type { FirstOrder } from '../../../../api/paper';
import { useStudyView } from '../../../../state/study-view';
import { Checkbox } from '../../../kit/controls/Checkbox';
import { Message } from '../../../kit/controls/Message';
import { Symbols } from '../../../kit/controls/Symbols';
import { ProblemMessage } from '../../../panels/problems/ProblemMessage';
import { useFigureQuestion } from '../../../kit/hooks/use-figure';
import { countOf, formatPlain } from '../../../kit/text/numbers';
import { Plate } from '../Plate';
import { EstimateChart } from './EstimateChart';
import { GainMap } from './GainMap';
import { gainsOf } from './gains';
import { GainScatter } from './GainScatter';
import type { Search } from './use-search';
import { cautionFor } from './verdict';

interface PicturesProps {
  search: Search;
  found: FirstOrder;
  stale: boolean;
  waiting: ReactElement;
}

export function Pictures({ search, found, stale, waiting }: PicturesProps): ReactElement {
  const { map, model, isMapped } = search;
  const { initial, central, predicted, estimate } = found;
  const gains = useMemo(() => map && gainsOf(map, initial), [map, initial]);
  const wantsAside = useStudyView((view) => view.hatchUnstable);
  const unstable = useMemo(() => map?.unstable.reduce((sum, mark) => sum + mark, 0) ?? 0, [map]);
  const isMixed = unstable > 0 && unstable < model.ids.length * (model.ids.length - 1);
  const shared = gains && { search, gains, stale, setsAside: isMixed && wantsAside };
  useFigureQuestion(
    `A weight of w = ${formatPlain(search.weight, 15)} is added to one edge at a time.`,
    { isAboutMetric: true },
  );
  return (
    <div className="plates search-plates">
      <Plate
        title={initial.ok ? 'True gain of every edge' : 'Value after each change'}
        aside={
          isMixed ? (
            <Checkbox
              checked={wantsAside}
              onChange={(hatchUnstable) => useStudyView.setState({ hatchUnstable })}
            >
              Hatch the {countOf(unstable, 'edge')} that would leave it unstable
            </Checkbox>
          ) : (
            unstable > 0 && 'It is unstable after every one of these changes'
          )
        }
      >
        {shared ? <GainMap {...shared} isGain={initial.ok} /> : waiting}
      </Plate>
      <Plate
        title="Predicted against true gain"
        aside={map && !isMapped && 'The edges mapped so far'}
      >
        {!predicted && !central.ok ? (
          <ProblemMessage problem={central.problem} />
        ) : shared ? (
          <GainScatter {...shared} found={found} />
        ) : (
          <Message>This chart appears with the map of every edge’s gain.</Message>
        )}
      </Plate>
      <Plate
        title="The paper’s estimate of the best"
        aside={estimate.ok && cautionFor(estimate)?.reason}
      >
        {estimate.ok ? (
          <EstimateChart
            search={search}
            estimate={estimate}
            best={found.best[0].value}
            stale={stale}
          />
        ) : (
          <Message>
            <Symbols>{`There is no estimate${predicted ? `. ${estimate.problem.message}` : ' without an ECM.'}`}</Symbols>
          </Message>
        )}
      </Plate>
    </div>
  );
}
