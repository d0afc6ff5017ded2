import { lazy, type ComponentType } from 'react';
import { PAGES, type Page } from '../../state/view';
import ExplorePage from '../explore/ExplorePage';

const modules = import.meta.glob<{ default: ComponentType }>('../{design,study,learn}/*Page.tsx');

export const PAGE_TABLE: { page: Page; name: string; Component: ComponentType }[] = PAGES.flatMap(
  (page) => {
    const name = page[0].toUpperCase() + page.slice(1);
    const load = modules[`../${page}/${name}Page.tsx`];
    return page === 'explore' || load
      ? { page, name, Component: load ? lazy(load) : ExplorePage }
      : [];
  },
);
