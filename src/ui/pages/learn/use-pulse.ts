import { useEffect, useMemo, useState } from 'react';
import { useDocument } from '../../../state/document';
import { previewModelOf, useLabels } from '../../../state/model';
import { useSelection } from '../../../state/selection';
import { colorScaleOf, type ColorScale } from '../../kit/theme/color-scale';
import type { Setting } from './lesson';
import { followPulse } from './pulse';

const LAST_TICK = 9;
const TICK_MS = 900;

export interface Pulse {
  labels: string[];
  /** By tick, then node. Missing if there is no input, or time is continuous and has no ticks. */
  states?: number[][];
  scale: ColorScale;
  /** The tick that the drawing shows, if any. */
  tick: number | null;
  playing: boolean;
  showTick(tick: number | null): void;
  togglePlaying(): void;
}

const AT_REST: Pick<Pulse, 'tick' | 'playing'> = { tick: null, playing: false };

/** A pulse through the network on screen, with any weight being tried. Each setting rewinds it. */
export function usePulse(setting: Setting): Pulse {
  const document = useDocument((state) => state.document);
  const model = useSelection((selection) => previewModelOf(document, selection));
  const labels = useLabels(model);
  const [{ tick, playing }, setPlayer] = useState(AT_REST);
  useEffect(() => setPlayer(AT_REST), [setting]);
  const { states, scale } = useMemo(() => {
    const { system } = model;
    const hasPulse = system.time === 'discrete' && system.B.cols > 0;
    const states = hasPulse ? followPulse(system, LAST_TICK) : undefined;
    return { states, scale: colorScaleOf(states?.flat() ?? []) };
  }, [model]);

  const isOver = tick === LAST_TICK || (tick !== null && !states?.[tick].some(Boolean));
  useEffect(() => {
    if (!playing) return;
    const next = isOver ? AT_REST : { tick: tick! + 1, playing };
    const timer = setTimeout(() => setPlayer(next), TICK_MS);
    return () => clearTimeout(timer);
  }, [playing, tick, isOver]);

  return {
    labels,
    states,
    scale,
    tick,
    playing,
    showTick: (tick) => setPlayer({ tick, playing: false }),
    togglePlaying: () => setPlayer({ tick: playing ? tick : 0, playing: !playing }),
  };
}
