import { useState, type ReactElement } from 'react';
import { WRITERS, type Writer } from '../../../api/files';
import { definitionOf } from '../../../api/model';
import { currentDocument } from '../../../state/document';
import { useSelection } from '../../../state/selection';
import { objectiveOf, useObjective, useView } from '../../../state/view';
import { formatsWorker } from '../../../worker/workers';
import type { Formats } from '../../../worker/formats.worker';
import { download } from './download';
import { ScoreFiles, type Saving } from './ScoreFiles';
import { Working } from '../../kit/controls/Working';
import { useJob, type Task } from '../../panels/hooks/use-job';

/** Saves the file, and returns any remark to show about it. */
function saving({ suffix, needs }: Writer): Task<Formats, string> {
  return async (api, { isCancelled }) => {
    const objective = objectiveOf(useView.getState());
    const { blob, caution } = await api.write(suffix, currentDocument(), objective);
    const metric = needs === 'ecm' ? `-${objective.metric}` : '';
    if (!isCancelled()) download(blob, metric + suffix, 'application/octet-stream');
    return caution ?? '';
  };
}

export function DataFiles(): ReactElement {
  const [asked, setAsked] = useState<Saving>();
  const task = asked?.task ?? null;
  const { value: remark, current, running, progress, error } = useJob(formatsWorker, task);
  const { noun } = definitionOf(useObjective().metric);
  const isTrying = useSelection(({ added }) => added !== 0);
  const button = (writer: Writer): ReactElement => (
    <button
      key={writer.suffix}
      className="data-file"
      onClick={() => setAsked({ name: writer.name, task: saving(writer) })}
    >
      <span>{writer.name}</span>
      <span className="small muted">{writer.suffix.replace(/.*\./, '.')}</span>
    </button>
  );
  const list = (group: Writer['group']): ReactElement => (
    <div className="data-files">{WRITERS.filter((each) => each.group === group).map(button)}</div>
  );
  return (
    <section className="export-data">
      <h3>Network</h3>
      {list('Network')}
      <h3>Matrices</h3>
      {list('Matrices')}
      <p className="small muted">
        Rows are targets and columns sources. Θ is for the {noun}, with all inputs
        {isTrying && ' and without the weight being tried'}.
      </p>
      <ScoreFiles onAsk={setAsked} />
      <div role="status" className="export-status small">
        {running && <Working stage="Writing" progress={progress} />}
        {error && `${asked?.name} was not saved. ${error}`}
        {current && remark}
      </div>
    </section>
  );
}
