import type { Recognised, StudyMetric } from '../api/paper';
import { useDocument } from './document';
import { createPaced } from './paced-store';

export type StudyTab = 'search' | 'bounds' | 'stem-buds' | 'six-node' | 'random';

/** The Paper page's choices. They last for the visit, and go into a link. */
export interface StudyView {
  tab: StudyTab;
  /** If this is undefined, a weight is chosen to suit the network. */
  searchWeight: number | undefined;
  boundsWeight: number | undefined;
  /**
   * The stem-bud being edited. If it is undefined, the open network is shown if it is a stem-bud.
   */
  stemBud: Recognised['shape'] | undefined;
  /** The search's map hatches the edges that would leave the network unstable. */
  hatchUnstable: boolean;
  randomMetric: StudyMetric;
}

const FOLLOWING_THE_NETWORK = {
  searchWeight: undefined,
  boundsWeight: undefined,
  stemBud: undefined,
};

export const DEFAULT_STUDY_VIEW: StudyView = {
  tab: 'search',
  hatchUnstable: true,
  randomMetric: 'trace',
  ...FOLLOWING_THE_NETWORK,
};

export const useStudyView = createPaced(() => DEFAULT_STUDY_VIEW);

// A weight that suited one network may not suit the next, so it is reset.
useDocument.subscribe(({ slot }, before) => {
  if (slot !== before.slot) useStudyView.setState(FOLLOWING_THE_NETWORK);
});
