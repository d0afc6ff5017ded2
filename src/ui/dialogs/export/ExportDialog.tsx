import { useEffect, useState, type ReactElement } from 'react';
import { useResults } from '../../../state/results';
import { Dialog } from '../../kit/controls/Dialog';
import { Working } from '../../kit/controls/Working';
import { figuresOnScreen, type Figure } from '../../kit/hooks/use-figure';
import { DataFiles } from './DataFiles';
import './export.css';
import { FigureCard } from './FigureCard';
import { FigureControls } from './FigureControls';

const LOOK_AGAIN_MS = 400;

const contentOf = (figure: Figure): unknown =>
  figure.kind === 'graph' ? figure.scene : figure.kind === 'heatmap' ? figure.data : figure.toSvg;

/** The figures on the page. The list changes as they appear and are computed. */
function useFigures(): Figure[] {
  const [figures, setFigures] = useState(figuresOnScreen);
  useEffect(() => {
    // Drawing is slow, so a figure that has not changed stays the same object.
    const refreshed = (before: Figure[]): Figure[] =>
      figuresOnScreen().map(
        (now) => before.find((old) => contentOf(old) === contentOf(now)) ?? now,
      );
    const timer = setInterval(() => setFigures(refreshed), LOOK_AGAIN_MS);
    return () => clearInterval(timer);
  }, []);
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
          {figures.length > 0 && <FigureControls />}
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
