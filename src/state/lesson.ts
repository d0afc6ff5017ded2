import { useMode } from './mode';
import { createPaced } from './paced-store';
import { setView, useView } from './view';

/** The open lesson's id, or '' for the list of lessons, and its step, counted from 1. */
export const useLesson = createPaced<{ id: string; step: number }>(() => ({ id: '', step: 1 }));

const PREFIX = '#lesson=';

/** `#lesson=ID` or `#lesson=ID&step=N`. People keep these, so the form is there for good. */
export function lessonLink(id: string, step = 1): string {
  return `${PREFIX}${encodeURIComponent(id)}${step > 1 ? `&step=${step}` : ''}`;
}

function readAddress(): void {
  if (location.hash.startsWith(PREFIX)) {
    const fields = new URLSearchParams(location.hash.slice(1));
    const step = Number(fields.get('step'));
    useLesson.setState({
      id: fields.get('lesson')!,
      step: Number.isInteger(step) && step > 1 ? step : 1,
    });
    setView({ page: 'learn' });
  } else if (location.hash === '' && useView.getState().page === 'learn') {
    setView({ page: 'explore' });
  }
}

function writeAddress(): void {
  const { id, step } = useLesson.getState();
  if (useView.getState().page === 'learn') history.replaceState(null, '', lessonLink(id, step));
  else if (location.hash.startsWith(PREFIX))
    history.replaceState(null, '', location.pathname + location.search);
}

/** From now on the address and the open lesson follow each other. */
export function followLessonLinks(): void {
  if (useMode.getState().embed) return;
  readAddress();
  addEventListener('hashchange', readAddress);
  useLesson.subscribe(writeAddress);
  useView.subscribe(({ page }, before) => page !== before.page && writeAddress());
}
