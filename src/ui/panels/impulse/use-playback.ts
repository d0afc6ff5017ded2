import { useEffect, useState } from 'react';

export interface Playback {
  /** The frame that the drawing shows, if any. */
  frame: number | null;
  playing: boolean;
  showFrame(frame: number | null): void;
  togglePlaying(): void;
}

type Position = Pick<Playback, 'frame' | 'playing'>;

const AT_REST: Position = { frame: null, playing: false };
const STARTED: Position = { frame: 0, playing: true };

/** Goes through `count` frames and comes to rest. A new `subject` rewinds it. */
export function usePlayback(
  count: number,
  frameMs: number,
  subject: unknown,
  startsAtOnce: boolean,
): Playback {
  const [position, setPosition] = useState(AT_REST);
  useEffect(() => setPosition(startsAtOnce ? STARTED : AT_REST), [subject, startsAtOnce]);
  const { playing } = position;
  // An edit can shorten the response while it is shown.
  const frame = position.frame === null || count === 0 ? null : Math.min(position.frame, count - 1);

  const isLast = frame === count - 1;
  useEffect(() => {
    if (!playing || frame === null) return;
    const next = isLast ? AT_REST : { frame: frame + 1, playing };
    const timer = setTimeout(() => setPosition(next), frameMs);
    return () => clearTimeout(timer);
  }, [playing, frame, isLast, frameMs]);

  return {
    frame,
    playing,
    showFrame: (frame) => setPosition({ frame, playing: false }),
    togglePlaying: () =>
      setPosition(playing || (frame !== null && !isLast) ? { frame, playing: !playing } : STARTED),
  };
}
