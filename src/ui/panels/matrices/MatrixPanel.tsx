import type { ReactElement } from 'react';
import { setView, useView, type MatrixTab } from '../../../state/view';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Tabs } from '../../kit/controls/Tabs';
import { CentralityView } from './CentralityView';
import { GramianView } from './GramianView';
import { InputChooser } from './InputChooser';
import './matrices.css';
import { SafeView } from './SafeView';
import { WeightsView } from './WeightsView';

const TABS: { value: MatrixTab; label: string; view: ReactElement }[] = [
  { value: 'ecm', label: 'ECM', view: <CentralityView pattern={false} /> },
  { value: 'sparsity', label: 'Sparsity', view: <CentralityView pattern /> },
  { value: 'gramian', label: 'Gramian', view: <GramianView /> },
  { value: 'weights', label: 'Weights', view: <WeightsView /> },
  { value: 'safe', label: 'Safe', view: <SafeView /> },
];

export function MatrixPanel(): ReactElement {
  const [tab, logScale] = [useView((view) => view.matrix), useView((view) => view.logScale)];
  const tools = (
    <>
      {(tab === 'ecm' || tab === 'sparsity') && <InputChooser />}
      <Checkbox checked={logScale} onChange={(logScale) => setView({ logScale })}>
        Log colours
      </Checkbox>
    </>
  );
  return (
    <section className="panel" aria-label="Matrices" data-spot="matrix">
      <Tabs
        label="Matrix"
        value={tab}
        options={TABS}
        onChange={(matrix) => setView({ matrix })}
        tools={tools}
      >
        {TABS.find(({ value }) => value === tab)!.view}
      </Tabs>
    </section>
  );
}
