import type { ComponentType, ReactElement } from 'react';
import { useStudyView, type StudyTab } from '../../../state/study-view';
import { Tabs } from '../../kit/controls/Tabs';
import { OfOtherNetworks } from '../../kit/hooks/use-figure';
import { Citation } from '../Citation';
import { BoundsTab } from './bounds/BoundsTab';
import { RandomTab } from './random/RandomTab';
import { SearchTab } from './search/SearchTab';
import { SixNodeTab } from './SixNodeTab';
import { StemBudTab } from './stem-buds/StemBudTab';
import './study.css';
import './tables.css';

const TABS: { value: StudyTab; label: string; Content: ComponentType }[] = [
  { value: 'search', label: 'Is first order enough?', Content: SearchTab },
  { value: 'bounds', label: 'Bounds', Content: BoundsTab },
  { value: 'stem-buds', label: 'Stem-buds', Content: StemBudTab },
  { value: 'six-node', label: 'Six-node tables', Content: SixNodeTab },
  { value: 'random', label: 'Random networks', Content: RandomTab },
];

export default function StudyPage(): ReactElement {
  const tab = useStudyView((view) => view.tab);
  const { Content } = TABS.find(({ value }) => value === tab)!;
  return (
    <Tabs
      label="Studies"
      value={tab}
      options={TABS}
      tools={
        <p className="citation muted small">
          <Citation />
        </p>
      }
      onChange={(next) => useStudyView.setState({ tab: next })}
    >
      <OfOtherNetworks value={tab !== 'search' && tab !== 'bounds'}>
        <Content />
      </OfOtherNetworks>
    </Tabs>
  );
}
