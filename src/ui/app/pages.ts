import { lazy, type ComponentType } from 'react';
import type { Page } from '../../state/view';
import ExplorePage from '../explore/ExplorePage';

export const PAGE_TABLE: { page: Page; name: string; Component: ComponentType }[] = [
  { page: 'explore', name: 'Explore', Component: ExplorePage },
  { page: 'design', name: 'Design', Component: lazy(() => import('../design/DesignPage')) },
  { page: 'study', name: 'Study', Component: lazy(() => import('../study/StudyPage')) },
  { page: 'learn', name: 'Learn', Component: lazy(() => import('../learn/LearnPage')) },
];
