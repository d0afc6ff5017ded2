import { Download, Play, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  isPapersFamily,
  networkLines,
  NETWORKS_HEADER,
  studyTables,
  tablesCsv,
  timeLeft,
} from '../../../../api/paper';
import {
  APP_SETTINGS,
  cancelStudy,
  changeDraft,
  reusableResults,
  runStudy,
  useRandomStudy,
} from '../../../../state/random-study';
import { CORES } from '../../../../worker/study-pool';
import { Button } from '../../../kit/controls/Button';
import { Menu, MenuItem } from '../../../kit/controls/Menu';
import { saveAs } from '../../../kit/save-as';
import { countOf } from '../../../kit/text/numbers';

export function RunControls(): ReactElement {
  const study = useRandomStudy();
  const { draft, settings, results, running, failure } = study;
  const reusable = reusableResults(study).length;
  const isDone = reusable === draft.networks && reusable === results.length;
  const count = `${results.length.toLocaleString('en')} of ${countOf(settings.networks, 'network')}`;

  function status(): string {
    if (running) {
      const { since, latest, doneBefore } = running;
      // Until each worker has finished one network, the study would seem slower than it is.
      const done = results.length - doneBefore;
      const left = timeLeft(
        done && Math.max(done, CORES),
        settings.networks - doneBefore,
        (latest - since) / 1000,
      );
      return `${count}, ${left ?? `on ${countOf(CORES, 'core')}`}`;
    }
    if (failure) return `The study stopped after ${count}. ${failure}`;
    if (results.length === 0) return 'Nothing has been computed yet.';
    if (reusable === 0) return 'The tables are for the earlier settings. Run replaces them.';
    return `${results.length < settings.networks ? 'Stopped after' : 'Finished'} ${count}.`;
  }

  const save = (text: string, what: string): void =>
    saveAs(text, `Random study ${what}.csv`, 'text/csv');
  const allNetworks = (): string =>
    NETWORKS_HEADER +
    results
      .toSorted((a, b) => a.index - b.index)
      .map((result) => networkLines(settings, result))
      .join('');
  return (
    <>
      <div className="row">
        <Button
          variant={running ? 'plain' : 'primary'}
          icon={running ? Square : Play}
          disabled={!running && isDone}
          onClick={running ? cancelStudy : runStudy}
        >
          {running ? 'Cancel' : reusable > 0 && reusable < draft.networks ? 'Continue' : 'Run'}
        </Button>
        <Menu
          trigger={
            <Button icon={Download} disabled={results.length === 0}>
              CSV
            </Button>
          }
        >
          <MenuItem onSelect={() => save(tablesCsv(studyTables(settings, results)), 'tables')}>
            Both tables
          </MenuItem>
          <MenuItem onSelect={() => save(allNetworks(), 'networks')}>Every network</MenuItem>
        </Menu>
        {!running && !isPapersFamily(draft) && (
          <Button variant="quiet" onClick={() => changeDraft(APP_SETTINGS)}>
            As in the paper
          </Button>
        )}
      </div>
      <div className="study-progress">
        <progress aria-label="Networks done" value={results.length} max={settings.networks} />
        <p className="small" data-testid="study-status">
          {status()}
        </p>
      </div>
    </>
  );
}
