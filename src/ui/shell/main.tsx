import '@fontsource-variable/inter/wght.css';
import '../kit/theme/base.css';
import '../kit/controls/controls.css';
import '../kit/controls/containers.css';
import '../kit/controls/floating.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followLessonLinks } from '../../state/lesson';
import { workOffline } from '../../state/offline';
import { releaseScreen } from '../../state/paced-store';
import { startEngine } from '../../state/results';
import { App } from './App';
import { KitProvider } from './KitProvider';
import { openFirstNetwork } from './start';
import { FONT } from '../kit/theme/palette';

async function start(): Promise<void> {
  // A canvas does not redraw when a font arrives, so the app waits for it. If it fails, any font
  // will do.
  const font = document.fonts.load(`1rem ${FONT}`).catch(() => undefined);
  await openFirstNetwork();
  followLessonLinks();
  startEngine();
  await font;
  releaseScreen();
  // The next gesture must find the screen up to date, and a control must not show its old value.
  for (const type of ['keydown', 'pointerdown', 'beforeinput'])
    addEventListener(type, releaseScreen, true);
  addEventListener('change', releaseScreen);
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <KitProvider>
        <App />
      </KitProvider>
    </StrictMode>,
  );
  if (import.meta.env.PROD) workOffline(import.meta.url);
}

void start();
