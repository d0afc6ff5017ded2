import { useMemo, type ReactElement, type ReactNode } from 'react';
import { useMode } from '../../state/mode';
import { notify } from '../../state/notices';
import { withScreen } from '../../state/paced-store';
import { KitContext } from '../kit/environment';

/** Connects the kit's controls, charts and heatmaps to the app's stores. */
export function KitProvider({ children }: { children: ReactNode }): ReactElement {
  const theme = useMode((mode) => mode.theme);
  const presenting = useMode((mode) => mode.presenting);
  const environment = useMemo(
    () => ({ theme, presenting, notify, withScreen }),
    [theme, presenting],
  );
  return <KitContext value={environment}>{children}</KitContext>;
}
