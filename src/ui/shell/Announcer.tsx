import { useEffect, useState, type ReactElement } from 'react';
import { rankEdges } from '../../api/analysis';
import { definitionOf } from '../../api/model';
import { useLabels, useModel } from '../../state/model';
import { useResult } from '../../state/results';
import { useView } from '../../state/view';
import { formatNumber } from '../kit/text/numbers';

/** The announcement waits this long, so that it is not repeated throughout a drag. */
const SETTLE_MS = 600;

/** Tells a screen reader the metric and the best edge, once they have settled. */
export function Announcer(): ReactElement {
  const [value, centrality] = [useResult('value'), useResult('centrality')];
  const labels = useLabels(useModel());
  const by = useView(({ score }) => (score === 'ecm' ? '' : ' by centrality'));
  const [text, setText] = useState('');
  // Another network has been opened, and this text is about the one before.
  if (text && !(value && centrality)) setText('');
  useEffect(() => {
    if (!value?.current || !centrality?.current) return;
    const timer = setTimeout(() => {
      const { A, symmetric } = centrality.model.system;
      const [best] = centrality.value.ok
        ? rankEdges(
            centrality.value.ecm,
            A,
            { among: 'all', order: 'highest', selfLoops: false, symmetric },
            1,
          )
        : [];
      const measure = value.value.ok
        ? `${definitionOf(value.objective.metric).name} ${formatNumber(value.value.value, value.value.digits)}.`
        : value.value.problem.message;
      setText(
        best?.value > 0
          ? `${measure} Best edge${by}: ${symmetric ? 'between' : 'from'} ${labels[best.source]} ${symmetric ? 'and' : 'to'} ${labels[best.target]}.`
          : measure,
      );
    }, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [value, centrality, labels, by]);
  return (
    <div className="visually-hidden" role="status" aria-label="Results">
      {text}
    </div>
  );
}
