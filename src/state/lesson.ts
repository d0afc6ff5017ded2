import { useMode } from './mode';
import { createPaced } from './paced-store';
import { setView, useView } from './view';

interface OpenLesson {
  /** '' for the list of lessons. */
  id: string;
  /** Counted from 1. */
  step: number;
  /** One of the user's own lessons is in the editor, not in the player. */
  editing: boolean;
  /** The packed lesson, if the id is `LINKED`. */
  data: string;
}

export const useLesson = createPaced<OpenLesson>(() => ({
  id: '',
  step: 1,
  editing: false,
  data: '',
}));

/** The id of a lesson that the link itself holds. */
export const LINKED = 'linked';
/** Starts the id of each lesson that is stored in this browser. */
export const OWN = 'own-';

export function openLesson(id: string, { step = 1, editing = false } = {}): void {
  useLesson.setState({ id, step, editing });
  setView({ page: 'learn' });
}

const PREFIX = '#lesson=';

/** `#lesson=ID` or `#lesson=ID&step=N`. People keep these links, so the form must never change. */
export function lessonLink(id: string, step = 1): string {
  return `${PREFIX}${encodeURIComponent(id)}${step > 1 ? `&step=${step}` : ''}`;
}

/** The data goes last, where a link that is cut short is noticed. */
export function packedLessonLink(data: string, { step = 1, embed = false } = {}): string {
  return `${lessonLink(LINKED, step)}${embed ? '&embed' : ''}&data=${data}`;
}

export function addressOf({ id, step, editing, data }: OpenLesson): string {
  if (id === LINKED) return packedLessonLink(data, { step });
  return lessonLink(id, step) + (editing && id.startsWith(OWN) ? '&edit' : '');
}

function readAddress(): void {
  if (location.hash.startsWith(PREFIX)) {
    const fields = new URLSearchParams(location.hash.slice(1));
    const step = Number(fields.get('step'));
    useLesson.setState({
      id: fields.get('lesson')!,
      step: Number.isInteger(step) && step > 1 ? step : 1,
      editing: fields.has('edit'),
      data: fields.get('data') ?? '',
    });
    setView({ page: 'learn' });
  } else if (location.hash === '' && useView.getState().page === 'learn') {
    setView({ page: 'explore' });
  }
}

function writeAddress(): void {
  if (useView.getState().page === 'learn')
    history.replaceState(null, '', addressOf(useLesson.getState()));
  else if (location.hash.startsWith(PREFIX))
    history.replaceState(null, '', location.pathname + location.search);
}

/** From now on the address and the open lesson follow each other. */
export function followLessonLinks(): void {
  readAddress();
  if (useMode.getState().embed) return;
  addEventListener('hashchange', readAddress);
  useLesson.subscribe(writeAddress);
  useView.subscribe(({ page }, before) => page !== before.page && writeAddress());
}
