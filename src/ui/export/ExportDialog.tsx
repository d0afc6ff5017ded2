import { useEffect, useState, type ReactElement } from 'react';
import { useResults } from '../../state/results';
import { Dialog } from '../controls/Dialog';
import { Working } from '../controls/Working';
import { figuresOnScreen, type Figure } from '../hooks/use-figure';
import { DataFiles } from './DataFiles';
import './export.css';
import { FigureCard } from './FigureCard';

const LOOK_AGAIN_MS = 400;

const namesOf = (figures: Figure[]): string => figures.map(({ name }) => name).join('\n');

/** A picture that is still being computed is no figure yet, and joins the others when it is. */
function useFigures(): Figure[] {
  const [figures, setFigures] = useState(figuresOnScreen);
  const isBusy = useResults(({ busy }) => busy);
  useEffect(() => {
    let isOutdated = !isBusy;
    const timer = setInterval(() => {
      const now = figuresOnScreen();
      const isForced = isOutdated;
      isOutdated = false;
      setFigures((before) => (isForced || namesOf(before) !== namesOf(now) ? now : before));
    }, LOOK_AGAIN_MS);
    return () => clearInterval(timer);
  }, [isBusy]);
  return figures;
}

export default function ExportDialog({ onClose }: { onClose(): void }): ReactElement {
  const figures = useFigures();
  const isBusy = useResults(({ busy }) => busy);
  return (
    <Dialog title="Export" wide onClose={onClose}>
      <div className="export">
        <DataFiles />
        <section className="export-figures">
          <h3>Figures on screen</h3>
          <div className="figure-cards">
            {figures.map((figure, k) => (
              <FigureCard key={`${k} ${figure.name}`} figure={figure} />
            ))}
          </div>
          {isBusy && <Working />}
          {!isBusy && figures.length === 0 && (
            <p className="muted">Every graph, heatmap and chart on the page appears here.</p>
          )}
        </section>
      </div>
    </Dialog>
  );
}
