import { lazy, type ComponentType } from 'react';
import type { Page } from '../../state/view';
import ExplorePage from '../pages/explore/ExplorePage';

export const LearnPage = lazy(() => import('../pages/learn/LearnPage'));

export const PAGE_TABLE: { page: Page; Component: ComponentType }[] = [
  { page: 'explore', Component: ExplorePage },
  { page: 'design', Component: lazy(() => import('../pages/design/DesignPage')) },
  { page: 'study', Component: lazy(() => import('../pages/paper/StudyPage')) },
  { page: 'learn', Component: LearnPage },
];
