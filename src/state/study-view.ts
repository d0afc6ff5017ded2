import type { Recognised } from '../control/stem-bud/recognise';
import { useDocument } from './document';
import { createPaced } from './paced-store';

export type StudyTab = 'search' | 'bounds' | 'stem-buds' | 'six-node' | 'random';

/** The Study view's choices. They last until the page is closed. */
interface StudyView {
  tab: StudyTab;
  /** Undefined leaves the weight to be chosen from the network. */
  searchWeight: number | undefined;
  boundsWeight: number | undefined;
  /** The explorer's own stem-bud; undefined shows the open network, if that is one. */
  stemBud: Recognised['shape'] | undefined;
}

const FOLLOWING_THE_NETWORK = {
  searchWeight: undefined,
  boundsWeight: undefined,
  stemBud: undefined,
};

export const useStudyView = createPaced<StudyView>(() => ({
  tab: 'search',
  ...FOLLOWING_THE_NETWORK,
}));

// A weight that suited one network says nothing about the next.
useDocument.subscribe(({ slot }, before) => {
  if (slot !== before.slot) useStudyView.setState(FOLLOWING_THE_NETWORK);
});
