import { Pause, Play, X } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { useDocument } from '../../../state/document';
import type { ImpulseRequest } from '../../../state/impulse';
import { Button, IconButton } from '../../kit/controls/Button';
import { Message } from '../../kit/controls/Message';
import { Segmented } from '../../kit/controls/Segmented';
import { Select } from '../../kit/controls/Select';
import { Slider } from '../../kit/controls/Slider';
import { Working } from '../../kit/controls/Working';
import { formatPlain } from '../../kit/text/numbers';
import type { Overlay } from '../graph/overlay';
import { frameMsOf, framesOf } from './frames';
import { impulseSources } from './impulse-sources';
import './impulse.css';
import { ResponseChart } from './ResponseChart';
import { ResponseTable } from './ResponseTable';
import { useImpulseResponse } from './use-impulse-response';
import { usePlayback } from './use-playback';
import { useStatePaint } from './use-state-paint';

const MOST_TABLE_ROWS = 10;
const VIEWS = [
  { value: 'table', label: 'Table' },
  { value: 'chart', label: 'Chart' },
] as const;
const EARLY_ENDS = {
  settled: 'After that it has settled.',
  diverged: 'By then it has grown out of range.',
  'too long': 'The horizon is too long to show whole.',
};

interface ImpulsePanelProps {
  /** Gives the graph the state to show, or nothing while the player is at rest. */
  onPaint(paint: Overlay['nodePaint']): void;
  /** A new subject rewinds the player. */
  subject?: unknown;
  /** A new request plays at once. */
  request?: ImpulseRequest;
  onClose?(): void;
}

/** The impulse response as a table or a chart, with the controls that play it on the graph. */
export function ImpulsePanel({
  onPaint,
  subject,
  request,
  onClose,
}: ImpulsePanelProps): ReactElement {
  const document = useDocument((state) => state.document);
  const sources = useMemo(() => impulseSources(document, request?.node), [document, request]);
  const [chosen, setChosen] = useState<{ request?: ImpulseRequest; value: string }>();
  const source =
    sources.find(({ value }) => chosen?.request === request && value === chosen?.value) ??
    sources.at(0);
  const { value, current, error } = useImpulseResponse(source?.drives);
  const response = source && !error ? value : undefined;
  const discrete = response?.model.system.time === 'discrete';

  const frames = useMemo(
    () => (response ? framesOf(response, discrete) : []),
    [response, discrete],
  );
  const played = useMemo(() => [subject, request, chosen], [subject, request, chosen]);
  const { frame, playing, showFrame, togglePlaying } = usePlayback(
    frames.length,
    frameMsOf(frames.length),
    played,
    request !== undefined,
  );
  const sample = frame === null ? undefined : frames[frame];
  const { scale, paint } = useStatePaint(response, sample);
  useEffect(() => onPaint(paint), [onPaint, paint]);
  useEffect(() => () => onPaint(undefined), [onPaint]);

  const [view, setView] = useState<'table' | 'chart'>('table');
  const fitsTable = discrete && document.nodes.length <= MOST_TABLE_ROWS;
  const timeText = (at = 0): string => `t = ${formatPlain(response?.times.at(at) ?? 0, 3)}`;
  return (
    <section className="panel impulse" aria-label="Impulse response" data-spot="impulse">
      <header className="panel-bar">
        <h2>Impulse response</h2>
        {source && sources.length > 1 && (
          <Select
            label="Where the impulse enters"
            value={source.value}
            options={sources}
            onChange={(value) => setChosen({ request, value })}
          />
        )}
        <span className="muted spacer truncate">
          {sources.length === 1 && `from ${source?.label}`}
        </span>
        {fitsTable && <Segmented label="Show as" value={view} options={VIEWS} onChange={setView} />}
        {onClose && <IconButton label="Close the impulse response" icon={X} onClick={onClose} />}
      </header>
      {!source && <Message>An impulse needs an input. Select a node and press Input.</Message>}
      {source && error && <Message>{error}</Message>}
      {source && !error && !response && <Working />}
      {response && (
        <>
          {fitsTable && view === 'table' ? (
            <ResponseTable
              {...{ response, scale }}
              timeStep={frame}
              stale={!current}
              onPick={showFrame}
            />
          ) : (
            <ResponseChart response={response} sample={sample} stale={!current} />
          )}
          <div className="panel-bar impulse-controls">
            <Button icon={playing ? Pause : Play} onClick={togglePlaying}>
              {playing ? 'Pause' : 'Play'}
            </Button>
            <Slider
              label="Time"
              valueText={timeText(sample)}
              value={frame ?? 0}
              min={0}
              max={Math.max(1, frames.length - 1)}
              step={1}
              onChange={showFrame}
            />
            <span className="impulse-time">{sample !== undefined && timeText(sample)}</span>
            <span className="small muted">
              Up to {timeText(-1)}. {response.endsEarly && EARLY_ENDS[response.endsEarly]}
            </span>
          </div>
        </>
      )}
    </section>
  );
}
