import { X } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import { lazy, useEffect, type ReactElement } from 'react';
import { closeCompare, useComparing } from '../../state/baseline';
import { closeGroups, useGrouping } from '../../state/grouping';
import { useMode, type Embed } from '../../state/mode';
import { useView } from '../../state/view';
import { Boundary } from '../kit/controls/Boundary';
import { IconButton } from '../kit/controls/Button';
import { DialogBoundary } from '../kit/controls/DialogBoundary';
import ExplorePage from '../pages/explore/ExplorePage';
import { QuestionBar } from '../panels/question/QuestionBar';
import { fragmentOfPage, linkOutOfEmbed } from '../dialogs/share/link';
import { useThemeVariables } from '../kit/theme/use-theme';
import { Announcer } from './Announcer';
import './app.css';
import { guardDoubleClicks } from './double-click';
import { Header, HistoryButtons } from './Header';
import { Notices } from './Notices';
import { LearnPage, PAGE_TABLE } from './pages';
import { onShortcut, togglePresenting } from './shortcuts';

const CompareDialog = lazy(() => import('../dialogs/compare/CompareDialog'));
const GroupsDialog = lazy(() => import('../dialogs/groups/GroupsDialog'));
const HelpSheet = lazy(() => import('./HelpSheet'));

const closeHelp = (): void => useMode.setState({ helping: false });

function Studio(): ReactElement {
  const current = useView((view) => view.page);
  const presenting = useMode((mode) => mode.presenting);
  const { Component } = PAGE_TABLE.find(({ page }) => page === current) ?? PAGE_TABLE[0];
  return (
    <>
      <Boundary>
        <Header />
      </Boundary>
      <div className="question-row">
        <Boundary>
          <QuestionBar />
        </Boundary>
        {presenting && (
          <IconButton label="End the presentation" icon={X} onClick={togglePresenting} />
        )}
      </div>
      <main>
        <Boundary key={current}>
          <Component />
        </Boundary>
      </main>
    </>
  );
}

function Embedded({ embed: { panels } }: { embed: Embed }): ReactElement {
  const isLesson = fragmentOfPage().has('lesson');
  return (
    <>
      <h1 className="visually-hidden">ECM Studio</h1>
      {panels.includes('metrics') && (
        <Boundary>
          <QuestionBar />
        </Boundary>
      )}
      <main>
        <Boundary>{isLesson ? <LearnPage /> : <ExplorePage panels={panels} />}</Boundary>
      </main>
      <footer className="embed-foot">
        <HistoryButtons />
        <span className="spacer" />
        <a href={linkOutOfEmbed()} target="_blank" rel="noreferrer">
          Open in ECM Studio
        </a>
      </footer>
    </>
  );
}

export function App(): ReactElement {
  const [embed, helping] = [useMode((mode) => mode.embed), useMode((mode) => mode.helping)];
  const isGrouping = useGrouping((grouping) => grouping.isDialogOpen);
  const isComparing = useComparing((comparing) => comparing.isDialogOpen);
  useThemeVariables();
  useEffect(guardDoubleClicks, []);
  useEffect(() => {
    addEventListener('keydown', onShortcut);
    return () => removeEventListener('keydown', onShortcut);
  }, []);
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <div className={embed ? 'app embedded' : 'app'}>
        <Boundary>{embed ? <Embedded embed={embed} /> : <Studio />}</Boundary>
        {helping && (
          <DialogBoundary onClose={closeHelp}>
            <HelpSheet onClose={closeHelp} />
          </DialogBoundary>
        )}
        {isGrouping && (
          <DialogBoundary onClose={closeGroups}>
            <GroupsDialog onClose={closeGroups} />
          </DialogBoundary>
        )}
        {isComparing && (
          <DialogBoundary onClose={closeCompare}>
            <CompareDialog onClose={closeCompare} />
          </DialogBoundary>
        )}
        <Notices />
        <Announcer />
      </div>
    </Tooltip.Provider>
  );
}
