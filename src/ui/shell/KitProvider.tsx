import { useLayoutEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import { useMode } from '../../state/mode';
import { notify } from '../../state/notices';
import { withScreen } from '../../state/paced-store';
import { KitContext } from '../kit/environment';
import { useMediaQuery } from '../kit/hooks/use-media-query';

/** An embed fits its frame, unless that is too narrow for two panels side by side. */
function useIsStacked(): boolean {
  const embed = useMode((mode) => mode.embed);
  const isNarrow = useMediaQuery(`(max-width: ${embed ? 559 : 899}px)`);
  return isNarrow && embed?.panels.filter((panel) => panel !== 'metrics').length !== 1;
}

/** Keeps the plain wheel from every picture, so that it scrolls. A trackpad's pinch sets Ctrl. */
function leaveWheelToPage(): () => void {
  const filter = (event: WheelEvent): void => {
    const isOnPage = event.target instanceof Element && event.target.closest('main');
    if (isOnPage && !event.ctrlKey && !event.metaKey) event.stopPropagation();
  };
  addEventListener('wheel', filter, true);
  return () => removeEventListener('wheel', filter, true);
}

/** Tells the kit's components, and the style sheets, how the app is being shown. */
export function KitProvider({ children }: { children: ReactNode }): ReactElement {
  const theme = useMode((mode) => mode.theme);
  const presenting = useMode((mode) => mode.presenting);
  const stacked = useIsStacked();
  const scrollsPage = useMode((mode) => mode.embed !== null) || stacked;
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.toggleAttribute('data-presenting', presenting);
    root.toggleAttribute('data-stacked', stacked);
    root.toggleAttribute('data-scrolls-page', scrollsPage);
    return scrollsPage ? leaveWheelToPage() : undefined;
  }, [presenting, stacked, scrollsPage]);
  const environment = useMemo(
    () => ({ theme, presenting, stacked, scrollsPage, notify, withScreen }),
    [theme, presenting, stacked, scrollsPage],
  );
  return <KitContext value={environment}>{children}</KitContext>;
}
