import type { ReactElement } from 'react';
import { useDocument } from '../../../../state/document';
import { useGroups } from '../../../../state/groups';
import { useModel } from '../../../../state/model';
import { setSteering, useSteeringSettings, type SteeringPicture } from '../../../../state/steering';
import { Select, type Option } from '../../../kit/controls/Select';
import { useFigureQuestion } from '../../../kit/hooks/use-figure';
import { CostCentralityView } from './CostCentralityView';
import { EdgeTrial } from './EdgeTrial';
import { EllipseView } from './EllipseView';
import { GroupEnergyView } from './GroupEnergyView';
import { InputEnergyView } from './InputEnergyView';
import { steeringCaption } from './state-names';
import './steering.css';
import { SteeringBar } from './SteeringBar';
import { TrajectoryView } from './TrajectoryView';
import { useSteering, type SteeringState } from './use-steering';

interface Picture extends Option<SteeringPicture> {
  View(state: SteeringState): ReactElement;
}

const PICTURES: Picture[] = [
  { value: 'trajectory', label: 'Trajectory', View: TrajectoryView },
  { value: 'inputs', label: 'Energy per input', View: InputEnergyView },
  { value: 'ecm', label: 'ECM of the cost', View: CostCentralityView },
  { value: 'groups', label: 'Between groups', View: GroupEnergyView },
  { value: 'ellipse', label: 'Reachable ellipse', View: EllipseView },
];

function usePictures(): { offered: Picture[]; shown: Picture } {
  const chosen = useSteeringSettings(({ picture }) => picture);
  const hasGroups = useGroups(useModel()) !== null;
  const offered = PICTURES.filter(({ value }) => value !== 'groups' || hasGroups);
  return { offered, shown: offered.find(({ value }) => value === chosen) ?? offered[0] };
}

export function SteeringPictureSelect(): ReactElement {
  const { offered, shown } = usePictures();
  return (
    <Select
      label="What to show"
      value={shown.value}
      options={offered}
      onChange={(picture) => setSteering({ picture })}
    />
  );
}

export function SteeringTab(): ReactElement {
  const state = useSteering();
  const { View, value: picture } = usePictures().shown;
  const document = useDocument((store) => store.document);
  useFigureQuestion(useSteeringSettings((all) => steeringCaption(document, { ...all, picture })));
  return (
    <div className="steering">
      <SteeringBar {...state} />
      <View {...state} />
      <EdgeTrial />
    </div>
  );
}
