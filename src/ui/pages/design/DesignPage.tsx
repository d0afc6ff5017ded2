import { useEffect, type ReactElement } from 'react';
import { useDesign, type DesignTab } from '../../../state/design';
import { useModel } from '../../../state/model';
import { previewWeight } from '../../../state/selection';
import { Message } from '../../kit/controls/Message';
import type { Option } from '../../kit/controls/Select';
import { Split } from '../../kit/controls/Split';
import { Tabs } from '../../kit/controls/Tabs';
import { GraphPanel } from '../../panels/graph/GraphPanel';
import './design.css';
import { EdgesTab } from './edges/EdgesTab';
import { NodesTab } from './nodes/NodesTab';
import { useOverlay } from './overlay';
import { SteeringPictureSelect, SteeringTab } from './steering/SteeringTab';

const TABS: (Option<DesignTab> & { Content(): ReactElement })[] = [
  { value: 'edges', label: 'Edges', Content: EdgesTab },
  { value: 'nodes', label: 'Nodes', Content: NodesTab },
  { value: 'steering', label: 'Steering', Content: SteeringTab },
];

function OverlaidGraph(): ReactElement {
  return <GraphPanel overlay={useOverlay(({ overlay }) => overlay)} />;
}

export default function DesignPage(): ReactElement {
  const tab = useDesign((settings) => settings.tab);
  const isEmpty = useModel().ids.length === 0;
  const { Content } = TABS.find(({ value }) => value === tab)!;
  useEffect(() => {
    // Only the Steering tab uses a weight that is being tried out.
    if (tab !== 'steering') previewWeight(0);
  }, [tab]);
  return (
    <Split
      direction="horizontal"
      share={38}
      first={<OverlaidGraph />}
      second={
        <Tabs
          label="What to design"
          value={tab}
          options={TABS}
          tools={tab === 'steering' && !isEmpty && <SteeringPictureSelect />}
          onChange={(chosen) => useDesign.setState({ tab: chosen })}
        >
          {isEmpty ? (
            <Message>Draw a network, or open an example, to design it.</Message>
          ) : (
            <Content />
          )}
        </Tabs>
      }
    />
  );
}
