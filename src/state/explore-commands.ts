// Commands that can be given in any view, and that take place in Explore.
import { useMode } from './mode';
import { setView } from './view';

export function startTour(): void {
  setView({ page: 'explore' });
  useMode.setState({ touring: true });
}

export function writeNotes(): void {
  setView({ page: 'explore' });
  useMode.setState({ writingNotes: true });
}
