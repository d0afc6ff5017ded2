import { createPaced } from './paced-store';

export interface Notice {
  message: string;
  tone?: 'info' | 'error';
  /** It stays until it is dismissed, as an error does. */
  stays?: boolean;
  action?: { label: string; run(): void };
}

/** This is long enough to read two lines and reach their button. */
const INFO_MS = 7000;
const MOST_SHOWN = 3;

export const useNotices = createPaced<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function notify(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ message }) => message !== notice.message), notice].slice(
      -MOST_SHOWN,
    ),
  }));
  if (notice.tone !== 'error' && !notice.stays) setTimeout(() => dismiss(notice), INFO_MS);
}
