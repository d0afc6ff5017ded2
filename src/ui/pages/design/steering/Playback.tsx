import { Download, Pause, Play } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { rowOf } from '../../../../api/steering';
import { csvText } from '../../../../api/files';
import { setSteering, useSteeringSettings } from '../../../../state/steering';
import { download } from '../../../dialogs/export/download';
import { Chart } from '../../../kit/chart/Chart';
import { IconButton } from '../../../kit/controls/Button';
import { Slider } from '../../../kit/controls/Slider';
import { formatPlain } from '../../../kit/text/numbers';
import { colorScaleOf } from '../../../kit/theme/color-scale';
import { useGraphOverlay } from '../overlay';
import { trajectoryPlot, type ShownTrajectory } from './trajectory-plot';

const PLAY_MS = 5000;
const SLOWEST_STEP_MS = 600;
const FRAME_MS = 50;

const setShare = (played: number): void => setSteering({ played });

function saveCsv({ trajectory: { times, states, inputs }, ...names }: ShownTrajectory): void {
  const header = [
    'time',
    ...names.nodes.map((name) => `state ${name}`),
    ...names.inputs.map(({ id }) => `input ${id}`),
  ];
  const rows = Array.from(times, (time, step) => [
    time,
    ...rowOf(states, step),
    ...(step < inputs.rows ? rowOf(inputs, step) : names.inputs.map(() => '')),
  ]);
  download(csvText([header, ...rows]), ' steering.csv', 'text/csv');
}

/** The trajectory as a plot, and played on the graph. */
export function Playback({
  shown,
  stale,
}: {
  shown: ShownTrajectory;
  stale: boolean;
}): ReactElement {
  const { times, states } = shown.trajectory;
  const { first } = shown;
  const length = times.length - 1 - first;
  const share = useSteeringSettings(({ played }) => played);
  const [wantsPlay, setWantsPlay] = useState(false);
  const playing = wantsPlay && share < 1;
  const step = first + Math.round(share * length);

  useEffect(() => {
    if (!playing) return;
    const pace = FRAME_MS / Math.min(PLAY_MS, SLOWEST_STEP_MS * length);
    const timer = setInterval(
      () => setShare(Math.min(1, useSteeringSettings.getState().played + pace)),
      FRAME_MS,
    );
    return () => clearInterval(timer);
  }, [playing, length]);

  const scale = useMemo(() => colorScaleOf(states.data), [states]);
  const moment = `${shown.discrete ? 'step' : 'time'} ${formatPlain(times[step], shown.discrete ? 6 : 3)}`;
  useGraphOverlay(
    useMemo(
      () => ({ nodePaint: { values: rowOf(states, step), scale, quantity: 'State' } }),
      [states, step, scale],
    ),
  );
  const plotAt = useMemo(() => trajectoryPlot(shown), [shown]);
  const plot = useMemo(() => plotAt(step), [plotAt, step]);
  const goTo = (to: number): void => {
    setWantsPlay(false);
    setShare((to - first) / length);
  };
  return (
    <>
      <div className="design-heading">
        <IconButton
          label={playing ? 'Pause' : 'Play on the graph'}
          icon={playing ? Pause : Play}
          onClick={() => {
            if (share === 1) setShare(0);
            setWantsPlay(!playing);
          }}
        />
        <Slider
          label="Time"
          valueText={moment}
          value={step}
          min={first}
          max={first + length}
          step={1}
          onChange={goTo}
        />
        <span className="steering-moment">{moment}</span>
        <IconButton
          label="Export the input and trajectory as CSV"
          icon={Download}
          disabled={stale}
          onClick={() => saveCsv(shown)}
        />
      </div>
      <Chart name="Trajectory and optimal input" plot={plot} stale={stale} />
    </>
  );
}
