import type { ImpulseResponse } from '../../../api/analysis';

const CONTINUOUS_FRAMES = 40;
const PLAY_MS = 8000;
/** Time enough to follow one step by eye, and to redraw a large graph. */
const [LONGEST_FRAME_MS, SHORTEST_FRAME_MS] = [900, 200];

/** The samples that are played: every time step, or the nearest to evenly spaced times. */
export function framesOf({ times }: ImpulseResponse, discrete: boolean): number[] {
  if (discrete) return [...times.keys()];
  const frames = Array.from({ length: CONTINUOUS_FRAMES + 1 }, (_, frame) =>
    times.findLastIndex((time) => time <= (frame / CONTINUOUS_FRAMES) * times.at(-1)!),
  );
  return [...new Set(frames)];
}

export function frameMsOf(count: number): number {
  return Math.max(SHORTEST_FRAME_MS, Math.min(LONGEST_FRAME_MS, PLAY_MS / count));
}
