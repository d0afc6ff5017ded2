import { X } from 'lucide-react';
import { useEffect, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { useMode } from '../../../state/mode';
import { selectBestEdge, selectedEdgeOf, useSelection } from '../../../state/selection';
import { setView } from '../../../state/view';
import { Button, IconButton } from '../../kit/controls/Button';
import { Citation } from '../Citation';

/** Each step points at the element that has its `data-spot`. */
const STEPS: { title: string; spot?: string; text: ReactNode }[] = [
  {
    title: 'The network',
    spot: 'graph',
    text: 'Each node has a state, which its edges pass on, multiplied by their weights. The green inputs are where you can act on it.',
  },
  {
    title: 'How controllable it is',
    spot: 'metric',
    text: 'The controllability Gramian W says how far the inputs can move the state for one unit of energy. A metric, such as its trace, turns W into one number. Larger is better.',
  },
  {
    title: 'Each cell is an edge',
    spot: 'matrix',
    text: 'The edge centrality matrix (ECM) has a cell for every edge, present or not. The stronger its colour, the more that edge’s weight changes the metric. Its number is half the change per unit of weight.',
  },
  {
    title: 'Try a weight',
    spot: 'edge',
    text: 'Drag the slider to strengthen the selected edge, and every picture follows. In the red zones the network is unstable. Nothing is changed until you press Apply.',
  },
  {
    title: 'Where to go next',
    text: (
      <>
        Draw on the graph, or drop a file of your own on the page. The method comes from the paper
        by <Citation />.
      </>
    ),
  },
];

const endTour = (): void => useMode.setState({ touring: false });

/** A short tour of the screen. It covers nothing, and the app stays live meanwhile. */
export default function Tour(): ReactElement {
  const [place, setPlace] = useState(0);
  const { title, spot, text } = STEPS[place];
  const isLast = place === STEPS.length - 1;

  useEffect(() => {
    if (spot === 'matrix') setView({ matrix: 'ecm' });
    if (spot === 'edge' && !selectedEdgeOf(useSelection.getState())) selectBestEdge();
    const element = document.querySelector(`[data-spot='${spot}']`);
    element?.classList.add('toured');
    element?.scrollIntoView({ block: 'nearest' });
    return () => element?.classList.remove('toured');
  }, [spot]);

  const goOn = (): void => {
    if (!isLast) return setPlace(place + 1);
    endTour();
    setView({ page: 'learn' });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') endTour();
    else if (event.key === 'ArrowRight' && !isLast) goOn();
    else if (event.key === 'ArrowLeft') setPlace(Math.max(0, place - 1));
    else return;
    event.preventDefault();
  };

  return (
    <section className="headline tour" aria-label="How it works" onKeyDown={onKeyDown}>
      <div aria-live="polite">
        <h2>{title}</h2>
        <p>{text}</p>
      </div>
      <div className="row">
        <Button variant="primary" autoFocus onClick={goOn}>
          {isLast ? 'Go to the lessons' : 'Next'}
        </Button>
        {place > 0 && <Button onClick={() => setPlace(place - 1)}>Back</Button>}
        <span className="muted small spacer">
          {place + 1} of {STEPS.length}
        </span>
        <IconButton label="End the tour" icon={X} onClick={endTour} />
      </div>
    </section>
  );
}
