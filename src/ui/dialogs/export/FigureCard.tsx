import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../../../network/error-message';
import { download } from './download';
import { Button } from '../../kit/controls/Button';
import { Working } from '../../kit/controls/Working';
import type { Figure } from '../../kit/hooks/use-figure';
import { drawFigure, pngBlob, svgBlob } from './draw-figure';
import type { Drawing } from './svg';

/**
 * Makes a data URL, since an object URL could be revoked while it loads. A lone surrogate cannot be
 * encoded in one.
 */
function addressOf({ svg }: Drawing): string {
  return `data:image/svg+xml,${encodeURIComponent(svg.replace(/\p{Cs}/gu, ''))}`;
}

/** A figure exactly as it will be saved. */
export function FigureCard({ figure }: { figure: Figure }): ReactElement {
  const [drawn, setDrawn] = useState<{ drawing: Drawing; url: string }>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    let isLatest = true;
    drawFigure(figure)
      .then((drawing) => isLatest && setDrawn({ drawing, url: addressOf(drawing) }))
      .catch((error: unknown) => setFailure(messageOf(error)));
    return () => void (isLatest = false);
  }, [figure]);

  async function save(kind: 'svg' | 'png'): Promise<void> {
    try {
      const blob = await (kind === 'svg' ? svgBlob : pngBlob)(drawn!.drawing);
      download(blob, ` - ${figure.name}.${kind}`, blob.type);
    } catch (error) {
      setFailure(messageOf(error));
    }
  }
  return (
    <figure className="figure-card">
      <div className="figure-preview">
        {drawn && !failure && <img src={drawn.url} alt="" />}
        {!drawn && !failure && <Working stage="Drawing" />}
        {failure && <p role="alert">The figure could not be made. {failure}</p>}
      </div>
      <figcaption>
        <span className="spacer small">{figure.name}</span>
        {(['svg', 'png'] as const).map((kind) => (
          <Button
            key={kind}
            disabled={!drawn}
            aria-label={`${figure.name} as ${kind.toUpperCase()}`}
            onClick={() => save(kind)}
          >
            {kind.toUpperCase()}
          </Button>
        ))}
      </figcaption>
    </figure>
  );
}
