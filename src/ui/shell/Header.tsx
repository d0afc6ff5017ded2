import { Compass, Ellipsis, Keyboard, Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { redo, undo, useDocument, useOuterHistory } from '../../state/document';
import { startTour } from '../../state/explore-commands';
import { useMode, type Theme } from '../../state/mode';
import { setView, useView } from '../../state/view';
import { Boundary } from '../kit/controls/Boundary';
import { IconButton } from '../kit/controls/Button';
import { Menu, MenuItem, MenuRule } from '../kit/controls/Menu';
import { PAGE_NAMES } from '../pages/page-names';
import { DocumentName } from './DocumentName';
import { FileActions } from './FileActions';
import { FindButton } from './find/FindButton';
import { PAGE_TABLE } from './pages';
import { togglePresenting } from './shortcuts';

const THEMES: [Theme, string][] = [
  ['system', 'Light or dark, as the system'],
  ['light', 'Light'],
  ['dark', 'Dark'],
];

export function HistoryButtons(): ReactElement {
  const own = {
    canUndo: useDocument(({ past }) => past.length > 0),
    canRedo: useDocument(({ future }) => future.length > 0),
  };
  const { canUndo, canRedo } = useOuterHistory(({ outer }) => outer) ?? own;
  return (
    <>
      <IconButton label="Undo" icon={Undo2} disabled={!canUndo} onClick={undo} />
      <IconButton label="Redo" icon={Redo2} disabled={!canRedo} onClick={redo} />
    </>
  );
}

function DisplayMenu(): ReactElement {
  const { theme, presenting } = useMode();
  return (
    <Menu trigger={<IconButton label="Display and help" icon={Ellipsis} />}>
      <MenuItem checked={presenting} onSelect={togglePresenting}>
        Presentation mode
      </MenuItem>
      <MenuRule />
      {THEMES.map(([value, label]) => (
        <MenuItem
          key={value}
          checked={theme === value}
          onSelect={() => useMode.setState({ theme: value })}
        >
          {label}
        </MenuItem>
      ))}
      <MenuRule />
      <MenuItem icon={Compass} onSelect={startTour}>
        How it works
      </MenuItem>
      <MenuItem icon={Keyboard} onSelect={() => useMode.setState({ helping: true })}>
        Gestures and keys
      </MenuItem>
    </Menu>
  );
}

export function Header(): ReactElement {
  const current = useView((view) => view.page);
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" />
        <span>ECM Studio</span>
      </h1>
      <div className="header-actions">
        <Boundary>
          <FileActions />
        </Boundary>
        <HistoryButtons />
      </div>
      <DocumentName borrowed={current === 'learn'} />
      <FindButton />
      <nav aria-label="Views">
        {PAGE_TABLE.map(({ page }) => (
          <button
            key={page}
            aria-current={page === current ? 'page' : undefined}
            onClick={() => setView({ page })}
          >
            {PAGE_NAMES[page]}
          </button>
        ))}
      </nav>
      <DisplayMenu />
    </header>
  );
}
