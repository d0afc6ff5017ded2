import type { Page } from '../../state/view';

export const PAGE_NAMES: Record<Page, string> = {
  explore: 'Explore',
  design: 'Design',
  study: 'Paper',
  learn: 'Learn',
};
