import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Direction } from '../../../../api/steering';
import { useDocument } from '../../../../state/document';
import { activeAt, REST, stateOf, type NodeState } from '../../../../state/steering';
import { Button } from '../../../kit/controls/Button';
import { Popover, PopoverClose } from '../../../kit/controls/Popover';
import { Choice } from '../../../panels/question/Choice';
import { NodeChooser } from '../../../panels/question/NodeChooser';
import { pickValues } from './pick-values';
import { activeIn, stateName } from './state-names';

/** A button that chooses a state at once. */
export function ReadyState(props: {
  name: string;
  meaning: string;
  onClick(): void;
}): ReactElement {
  return (
    <PopoverClose asChild>
      <Button title={props.meaning} onClick={props.onClick}>
        {props.name}
      </Button>
    </PopoverClose>
  );
}

interface StateChoiceProps {
  role: 'Start' | 'Target' | 'Reference';
  state: NodeState | Direction;
  onChoose(state: NodeState): void;
  /** Further ready states. */
  children?: ReactNode;
}

/** Names a state, and offers others: rest, a file's, or one that is 1 at some nodes. */
export function StateChoice({ role, state, onChoose, children }: StateChoiceProps): ReactElement {
  const document = useDocument((store) => store.document);
  const name = useMemo(() => stateName(document, state), [document, state]);
  const fromFile = (): void =>
    pickValues('vector', (ids, { data }) => onChoose(stateOf(ids, data)));
  return (
    <Popover
      label={`Choose the ${role.toLowerCase()}`}
      trigger={
        <Choice aria-label={`${role}: ${name}`} title={name}>
          {name}
        </Choice>
      }
    >
      <div className="row steering-ready">
        <ReadyState name="Rest" meaning="Every node at 0" onClick={() => onChoose(REST)} />
        {children}
        <ReadyState name="File…" meaning="A number for each node" onClick={fromFile} />
      </div>
      <NodeChooser
        title={`${role} nodes`}
        purpose="These are at 1, and the others at 0."
        chosenIn={(each) => activeIn(each, state) ?? []}
        onChoose={(ids) => onChoose(activeAt(ids))}
      />
    </Popover>
  );
}
