import { lazy, type ComponentType } from 'react';
import type { Page } from '../../state/view';
import ExplorePage from '../pages/explore/ExplorePage';

export const PAGE_TABLE: { page: Page; name: string; Component: ComponentType }[] = [
  { page: 'explore', name: 'Explore', Component: ExplorePage },
  { page: 'design', name: 'Design', Component: lazy(() => import('../pages/design/DesignPage')) },
  { page: 'study', name: 'Study', Component: lazy(() => import('../pages/paper/StudyPage')) },
  { page: 'learn', name: 'Learn', Component: lazy(() => import('../pages/learn/LearnPage')) },
];
