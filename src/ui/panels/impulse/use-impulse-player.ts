import { useEffect, useMemo, useState } from 'react';
import { useDocument } from '../../../state/document';
import { previewModelOf, useLabels } from '../../../state/model';
import { useSelection } from '../../../state/selection';
import { colorScaleOf, type ColorScale } from '../../kit/theme/color-scale';
import { impulseResponse } from './impulse-response';

const LAST_TIME_STEP = 9;
const TIME_STEP_MS = 900;

export interface ImpulsePlayer {
  labels: string[];
  /** Indexed by time step and then by node. Missing if there is no input, or time is continuous. */
  states?: number[][];
  scale: ColorScale;
  /** The time step that the drawing shows, if any. */
  timeStep: number | null;
  playing: boolean;
  showTimeStep(timeStep: number | null): void;
  togglePlaying(): void;
}

const AT_REST: Pick<ImpulsePlayer, 'timeStep' | 'playing'> = { timeStep: null, playing: false };

/** Plays the impulse response of the network, with any weight being tried. A new `subject` rewinds it. */
export function useImpulsePlayer(subject?: unknown): ImpulsePlayer {
  const document = useDocument((state) => state.document);
  const model = useSelection((selection) => previewModelOf(document, selection));
  const labels = useLabels(model);
  const [{ timeStep, playing }, setPlayer] = useState(AT_REST);
  useEffect(() => setPlayer(AT_REST), [subject]);
  const { states, scale } = useMemo(() => {
    const { system } = model;
    const hasResponse = system.time === 'discrete' && system.B.cols > 0;
    const states = hasResponse ? impulseResponse(system, LAST_TIME_STEP) : undefined;
    return { states, scale: colorScaleOf(states?.flat() ?? []) };
  }, [model]);

  const isOver =
    timeStep === LAST_TIME_STEP || (timeStep !== null && !states?.[timeStep].some(Boolean));
  useEffect(() => {
    if (!playing) return;
    const next = isOver ? AT_REST : { timeStep: timeStep! + 1, playing };
    const timer = setTimeout(() => setPlayer(next), TIME_STEP_MS);
    return () => clearTimeout(timer);
  }, [playing, timeStep, isOver]);

  return {
    labels,
    states,
    scale,
    timeStep,
    playing,
    showTimeStep: (timeStep) => setPlayer({ timeStep, playing: false }),
    togglePlaying: () => setPlayer({ timeStep: playing ? timeStep : 0, playing: !playing }),
  };
}
