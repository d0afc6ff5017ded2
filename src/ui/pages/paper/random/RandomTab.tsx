import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { definitionOf } from '../../../../api/model';
import {
  isPapersFamily,
  PRINTED_MAX_WEIGHT,
  studyTables,
  type StudyTables,
} from '../../../../api/paper';
import { useRandomStudy } from '../../../../state/random-study';
import { useStudyView } from '../../../../state/study-view';
import { Segmented } from '../../../kit/controls/Segmented';
import { Symbols } from '../../../kit/controls/Symbols';
import { countOf, formatBound } from '../../../kit/text/numbers';
import { Plate } from '../Plate';
import { DISTRIBUTIONS, Distribution } from './Distribution';
import { RunControls } from './RunControls';
import { SettingsForm } from './SettingsForm';
import { StudyTable } from './StudyTable';

/** The paper's experiment covers these two metrics only. */
const METRICS = (['trace', 'logdet'] as const).map((value) => ({
  value,
  label: definitionOf(value).name,
}));

export function RandomTab(): ReactElement {
  // Small networks finish faster than the tables can be redrawn.
  const study = useDeferredValue(useRandomStudy());
  const { results } = study;
  const settings = results.length > 0 ? study.settings : study.draft;
  const tables = useMemo(() => studyTables(settings, results), [settings, results]);
  const metric = useStudyView((view) => view.randomMetric);
  const lacksLogdet = metric === 'logdet' && results.some(({ logdet }) => logdet.includes(null));
  return (
    <div className="study-columns">
      <section className="study-aside stack" aria-label="Settings of the study" tabIndex={0}>
        <SettingsForm />
        <RunControls />
        <p className="muted small">
          <Symbols>
            On each network the weight goes to the ECM’s edge (f_EC) and to the best edge (f_EX).
            f_CI is what the first gains on f_I, and f_XC what it loses to the second. f_g estimates
            f_EX from 30 edges. Percentages are of |f_I|.
          </Symbols>
        </p>
        {results.length > 0 && <Remarks tables={tables} />}
        {lacksLogdet && (
          <p className="muted small">
            A network whose Gramian is singular or ill conditioned has no log-det here. More inputs
            help.
          </p>
        )}
      </section>
      <div className="plates random-plates">
        <section className="plate scrolling" aria-label="Results" tabIndex={0}>
          <header>
            <Segmented
              label="Table"
              value={metric}
              options={METRICS}
              onChange={(randomMetric) => useStudyView.setState({ randomMetric })}
            />
            <span className="muted small">
              {results.length > 0 ? countOf(results.length, 'network') : 'Networks'} of{' '}
              {settings.nodes} nodes and {countOf(settings.inputs, 'input')}, density{' '}
              {settings.density}, seed {settings.seed}.{' '}
              {isPapersFamily(settings)
                ? 'The paper’s figures for 1,000 networks are in grey.'
                : 'The paper has no figures for these settings.'}
            </span>
          </header>
          <StudyTable
            rows={tables[metric]}
            weights={settings.weights}
            isEmpty={results.length === 0}
          />
        </section>
        {DISTRIBUTIONS.map((kind) => (
          <Plate key={kind.measure} title={kind.title}>
            <Distribution kind={kind} metric={metric} tables={tables} results={results} />
          </Plate>
        ))}
      </div>
    </div>
  );
}

function Remarks({
  tables: { settings, maxWeight, traceBounds },
}: {
  tables: StudyTables;
}): ReactElement {
  const printed = isPapersFamily(settings) ? ` (the paper: ${PRINTED_MAX_WEIGHT})` : '';
  return (
    <p className="muted small">
      {maxWeight !== null && (
        <Symbols>{`The smallest w_max is ${formatBound('down', maxWeight, 3)}${printed}. `}</Symbols>
      )}
      {traceBounds.comparable > 0 &&
        `The paper’s bound on the trace beats the earlier one on ${traceBounds.paperTighter} of ${countOf(traceBounds.comparable, 'network')} where both hold.`}
    </p>
  );
}
