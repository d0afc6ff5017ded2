import type { ReactElement } from 'react';
import type { ProblemKind } from '../../../api/model';
import { setHorizon } from '../../../network/edits';
import { spreadInputs } from '../../../network/input-edits';
import { editDocument } from '../../../state/document';
import { useLocked, useMode } from '../../../state/mode';
import { useModel } from '../../../state/model';
import { openNodeChooser } from '../../../state/node-chooser';
import { useResult } from '../../../state/results';
import { makeControllable } from '../../../state/slow-edits';
import { setView, useObjective } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import { NormalizeButton } from './NormalizeButton';
import { RankRaisingEdges } from './RankRaisingEdges';

type Remedy =
  | 'outputs'
  | 'edges'
  | 'control'
  | 'spread'
  | 'lengthen'
  | 'shorten'
  | 'finite'
  | 'normalize'
  | 'trace'
  | 'logdet'
  | 'epsilon';

const REMEDIES: Record<ProblemKind, Remedy[]> = {
  empty: [],
  'no-inputs': ['control'],
  unstable: ['normalize', 'finite'],
  uncontrollable: ['outputs', 'edges', 'control', 'trace', 'epsilon'],
  'short-horizon': ['lengthen', 'control', 'trace'],
  'ill-conditioned': ['outputs', 'spread', 'normalize', 'trace', 'epsilon'],
  overflow: ['normalize', 'shorten'],
  'repeated-eigenvalue': ['logdet', 'trace'],
  'no-such-eigenvalue': ['trace'],
  'not-applicable': [],
};

/** ε is this share of the trace, which keeps W + εI well conditioned. */
const EPSILON_SHARE = 1e-6;

/** The buttons that remedy a problem. `only` limits them to those that change the network. */
export function Remedies({ kind, only }: { kind: ProblemKind; only?: Remedy[] }): ReactElement {
  const { system } = useModel();
  const { metric, epsilon } = useObjective();
  const locked = useLocked();
  const hasQuestionBar = useMode(({ embed }) => embed?.panels.includes('metrics') ?? true);
  const steps = useResult('controllability')?.value.stepsNeeded;
  const trace = useResult('trace')?.value;
  const stable = useResult('stability')?.value.stable;
  const { A, B, horizon, time } = system;
  const horizonButton = (value: number, text: string): ReactElement => (
    <Button onClick={() => editDocument((document) => setHorizon(document, value))}>{text}</Button>
  );
  const shorter =
    typeof horizon === 'number' &&
    (time === 'discrete' ? Math.min(A.rows, Math.ceil(horizon / 4)) : horizon / 4);
  const fitting =
    trace?.ok && trace.value > 0
      ? Number(`1e${Math.round(Math.log10(trace.value * EPSILON_SHARE))}`)
      : EPSILON_SHARE;

  const buttons: Record<Remedy, ReactElement | false> = {
    outputs: !locked && hasQuestionBar && A.rows > 1 && B.cols > 0 && (
      <Button onClick={() => openNodeChooser('outputs')}>Choose outputs…</Button>
    ),
    edges: !locked && B.cols > 0 && <RankRaisingEdges />,
    control: !locked && <Button onClick={makeControllable}>Add inputs until controllable</Button>,
    spread: !locked && B.cols < A.rows && (
      <Button onClick={() => editDocument(spreadInputs)}>Add more inputs</Button>
    ),
    lengthen: typeof steps === 'number' && horizonButton(steps, `Set the horizon to ${steps}`),
    shorten:
      shorter !== false && shorter !== horizon && horizonButton(shorter, 'Shorten the horizon'),
    finite:
      horizon === 'infinite' &&
      horizonButton(time === 'discrete' ? Math.max(1, A.rows) : 1, 'Use a finite horizon'),
    normalize: (kind !== 'ill-conditioned' || stable === false) && <NormalizeButton />,
    trace: metric !== 'trace' && (
      <Button onClick={() => setView({ metric: 'trace' })}>Use the trace</Button>
    ),
    logdet: <Button onClick={() => setView({ metric: 'logdet' })}>Use log-det</Button>,
    epsilon: (epsilon ?? 0) < fitting && (
      <Button onClick={() => setView({ epsilon: fitting })}>Use W + εI</Button>
    ),
  };
  const offered = REMEDIES[kind].filter(
    (remedy) => buttons[remedy] && (!only || only.includes(remedy)),
  );
  return (
    <>
      {offered.map((remedy) => (
        <span key={remedy}>{buttons[remedy]}</span>
      ))}
    </>
  );
}
