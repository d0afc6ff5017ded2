import { useState, type ReactElement } from 'react';
import { messageOf } from '../../../network/error-message';
import { Button } from '../../kit/controls/Button';
import { DOWNLOAD_FAILED, isFailedDownload } from '../../kit/controls/failed-download';
import { Working } from '../../kit/controls/Working';
import type { Figure } from '../../kit/hooks/use-figure';
import { download } from './download';
import { changeFigureSettings } from './figure-settings';
import { loadFont } from './font';
import { pngOf, resolutionOf } from './png';
import type { Fit } from './print-size';
import { useDrawing, type Drawn } from './use-drawing';

const FORMATS: Record<string, (drawn: Drawn) => Blob | Promise<Blob>> = {
  SVG: ({ file }) => new Blob([file], { type: 'image/svg+xml' }),
  PNG: ({ drawing, address }) => pngOf(drawing, address),
  PDF: async ({ drawing }) => (await import('./pdf')).pdfOf(drawing, await loadFont()),
};

function Omissions({ fit: { omissions, remedies } }: { fit: Fit }): ReactElement {
  const { typeSize, width } = remedies;
  return (
    <div className="figure-omissions row small">
      <span>
        {omissions.join(' ')}
        {!typeSize && ' To make room, you can also zoom in on screen before you export.'}
      </span>
      {typeSize && (
        <Button onClick={() => changeFigureSettings({ typeSize })}>Use {typeSize} pt type</Button>
      )}
      {width && (
        <Button onClick={() => changeFigureSettings({ width })}>Widen to {width} mm</Button>
      )}
    </div>
  );
}

/** A figure exactly as it will be saved. */
export function FigureCard({ figure }: { figure: Figure }): ReactElement {
  const attempt = useDrawing(figure);
  const { fit, drawn, failure } = attempt ?? {};
  const [saving, setSaving] = useState<string>();
  const [isEnlarged, setEnlarged] = useState(false);
  const [refusal, setRefusal] = useState<string>();

  async function save(format: string): Promise<void> {
    setRefusal(undefined);
    setSaving(format);
    try {
      const blob = await FORMATS[format](drawn!);
      download(blob, ` - ${figure.name}.${format.toLowerCase()}`, blob.type);
    } catch (error) {
      const reason = isFailedDownload(error) ? DOWNLOAD_FAILED : messageOf(error);
      setRefusal(`The ${format} was not saved. ${reason}`);
    }
    setSaving(undefined);
  }
  return (
    <figure className="figure-card">
      <figcaption>
        <span className="spacer">
          {figure.name}
          <span className="figure-size small muted">
            {drawn &&
              `${drawn.drawing.width} × ${Math.round(drawn.drawing.height)} mm, ${fit!.size.typeSize} pt type, PNG at ${resolutionOf(drawn.drawing)} dpi`}
          </span>
        </span>
        {saving && <Working stage={`Writing the ${saving}`} />}
        {Object.keys(FORMATS).map((format) => (
          <Button
            key={format}
            disabled={!drawn}
            aria-label={`${figure.name} as ${format}`}
            onClick={() => save(format)}
          >
            {format}
          </Button>
        ))}
      </figcaption>
      <div role="status">{fit && fit.omissions.length > 0 && <Omissions fit={fit} />}</div>
      {(failure ?? refusal) && (
        <p role="alert" className="export-status small">
          {failure ? `The figure could not be made. ${failure}` : refusal}
        </p>
      )}
      {(!attempt || drawn) && (
        <button
          className="figure-preview"
          aria-label={`Enlarge the preview: ${figure.name}`}
          aria-pressed={isEnlarged}
          onClick={() => setEnlarged(!isEnlarged)}
        >
          {drawn ? <img src={drawn.address} alt="" /> : <Working stage="Drawing" />}
        </button>
      )}
      {drawn && <p className="figure-caption small muted">{drawn.drawing.caption}</p>}
    </figure>
  );
}
