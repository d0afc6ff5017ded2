import type { ReactElement } from 'react';
import { useShowsDifference } from '../../../state/score-choice';
import { setView, useView, type MatrixTab } from '../../../state/view';
import { Tabs } from '../../kit/controls/Tabs';
import { CentralityView } from './CentralityView';
import { GramianView } from './GramianView';
import { ChosenInputs } from './InputChooser';
import './matrices.css';
import { SafeView } from './SafeView';
import { ViewMenu } from './ViewMenu';
import { WeightsView } from './WeightsView';

const TABS: { value: MatrixTab; label: string; view: ReactElement }[] = [
  { value: 'ecm', label: 'ECM', view: <CentralityView pattern={false} /> },
  { value: 'sparsity', label: 'Sparsity', view: <CentralityView pattern /> },
  { value: 'gramian', label: 'Gramian', view: <GramianView /> },
  { value: 'weights', label: 'Weights', view: <WeightsView /> },
  { value: 'safe', label: 'Safe', view: <SafeView /> },
];

export function MatrixPanel(): ReactElement {
  const tab = useView((view) => view.matrix);
  const [score, isDifference] = [useView((view) => view.score), useShowsDifference()];
  const firstLabel = score === 'ecm' && !isDifference ? 'ECM' : 'Score';
  const tools = (
    <>
      {(tab === 'ecm' || tab === 'sparsity') && <ChosenInputs />}
      <ViewMenu />
    </>
  );
  return (
    <section className="panel matrices" aria-label="Matrices" data-spot="matrix">
      <Tabs
        label="Matrix"
        value={tab}
        options={TABS.map((each) => (each.value === 'ecm' ? { ...each, label: firstLabel } : each))}
        onChange={(matrix) => setView({ matrix })}
        tools={tools}
      >
        {TABS.find(({ value }) => value === tab)!.view}
      </Tabs>
    </section>
  );
}
