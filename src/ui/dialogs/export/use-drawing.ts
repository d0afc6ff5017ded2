import { useEffect, useMemo, useState } from 'react';
import { messageOf } from '../../../network/error-message';
import { useComparing } from '../../../state/baseline';
import { currentDocument } from '../../../state/document';
import { useSelection } from '../../../state/selection';
import { useView } from '../../../state/view';
import { figureQuestion, type Figure } from '../../kit/hooks/use-figure';
import { drawFigure, withFont, type Drawing } from './draw-figure';
import { useFigureSettings, type FigureSettings } from './figure-settings';
import { loadFont } from './font';
import { fitOf, isTooNarrow, type Fit } from './print-size';

/** A drawing, and its SVG file as text and as an address. */
export interface Drawn {
  drawing: Drawing;
  file: string;
  address: string;
}

interface Attempt {
  fit?: Fit;
  drawn?: Drawn;
  failure?: string;
}

async function attempt(figure: Figure, settings: FigureSettings): Promise<Attempt> {
  const font = await loadFont();
  const fit = fitOf(figure, settings);
  if (isTooNarrow(fit.size)) return { fit };
  const circumstances = {
    document: currentDocument(),
    view: useView.getState(),
    selection: useSelection.getState(),
    comparing: useComparing.getState(),
    question: figureQuestion(),
  };
  const drawing = await drawFigure(figure, circumstances, fit.size, settings.printsCaption);
  // A lone surrogate cannot be encoded in a data URL. An object URL could be revoked while it loads.
  const file = withFont(drawing, font).replace(/\p{Cs}/gu, '');
  return {
    fit,
    drawn: { drawing, file, address: `data:image/svg+xml,${encodeURIComponent(file)}` },
  };
}

/** The figure at the chosen size. It is undefined while that is being drawn. */
export function useDrawing(figure: Figure): Attempt | undefined {
  const { width, typeSize, printsCaption } = useFigureSettings();
  const request = useMemo(
    () => ({ figure, settings: { width, typeSize, printsCaption } }),
    [figure, width, typeSize, printsCaption],
  );
  const [done, setDone] = useState<Attempt & { request: unknown }>();
  useEffect(() => {
    let isLatest = true;
    // The timer lets the dialog repaint first, since a large graph takes a second to draw.
    const timer = setTimeout(async () => {
      const result = await attempt(request.figure, request.settings).catch((error: unknown) => ({
        failure: messageOf(error),
      }));
      if (isLatest) setDone({ ...result, request });
    });
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [request]);
  return done?.request === request ? done : undefined;
}
