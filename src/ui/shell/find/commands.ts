import { definitionOf, METRIC_NAMES } from '../../../api/model';
import { SCORE_NAMES, SCORES } from '../../../api/scores';
import { bestFirst, misfit } from '../../../network/name-search';
import { redo, undo } from '../../../state/document';
import { groupByCommunities } from '../../../state/grouping';
import { playImpulse } from '../../../state/impulse';
import { startTour } from '../../../state/explore-commands';
import { useMode } from '../../../state/mode';
import { openNodeChooser } from '../../../state/node-chooser';
import { chooseScore } from '../../../state/score-choice';
import { selectBestEdge } from '../../../state/selection';
import { setView, useView } from '../../../state/view';
import { inSandbox } from '../../../state/workspace';
import { PAGE_NAMES } from '../../pages/page-names';
import { FILE_COMMANDS } from '../file-commands';
import { PAGE_TABLE } from '../pages';
import { togglePresenting } from '../shortcuts';
import { showDialog } from '../shown-dialog';
import type { Found } from './found';

/** Goes to the graph and the heatmap. A lesson has its own, so it is not left. */
export function showPictures(): void {
  if (!inSandbox()) setView({ page: 'explore' });
}

/** The list of lessons hides the user's network, which must not change unseen. */
const inSight = (run: () => void) => (): void => {
  if (useView.getState().page === 'learn') showPictures();
  run();
};

const COMMANDS: Found[] = [
  { name: 'Select the best edge', detail: 'B', run: inSight(selectBestEdge) },
  { name: 'Choose the inputs…', run: inSight(() => openNodeChooser('inputs')) },
  { name: 'Choose the outputs…', run: inSight(() => openNodeChooser('outputs')) },
  { name: 'Group by community', run: inSight(groupByCommunities) },
  { name: 'Play the impulse response', run: () => playImpulse() },
  { name: 'Examples', run: () => showDialog('examples') },
  ...FILE_COMMANDS.flat().map(({ name, run }) => ({ name, run })),
  { name: 'Share', run: () => showDialog('share') },
  { name: 'Undo', run: inSight(undo) },
  { name: 'Redo', run: inSight(redo) },
  ...METRIC_NAMES.map((metric) => ({
    name: `Metric: ${definitionOf(metric).name}`,
    run: inSight(() => setView({ metric })),
  })),
  ...SCORE_NAMES.map((score) => ({
    name: `Edge score: ${SCORES[score].name}`,
    run: inSight(() => chooseScore(score)),
  })),
  ...PAGE_TABLE.map(({ page }) => ({
    name: `Go to ${PAGE_NAMES[page]}`,
    run: () => setView({ page }),
  })),
  { name: 'Presentation mode', detail: 'P', run: togglePresenting },
  { name: 'Light theme', run: () => useMode.setState({ theme: 'light' }) },
  { name: 'Dark theme', run: () => useMode.setState({ theme: 'dark' }) },
  { name: 'How it works: a short tour', run: startTour },
  { name: 'Help: gestures and keys', detail: '?', run: () => useMode.setState({ helping: true }) },
];

/** The commands whose names hold every typed word. */
export function searchCommands(typed: string): Found[] {
  const words = typed.split(/\s+/);
  return bestFirst(COMMANDS, ({ name }) => Math.max(...words.map((word) => misfit(name, word))));
}
