import type { ReactElement } from 'react';
import { HorizonControl } from './HorizonControl';
import { MetricControl } from './MetricControl';
import { InputsControl, OutputsControl } from './NodeControls';
import './question.css';
import { Verdicts } from './Verdicts';

/** The question as a sentence whose parts are the controls, and then its answer. */
export function QuestionBar(): ReactElement {
  return (
    <section className="question-bar" aria-label="Metrics">
      <div className="question">
        <div className="phrase" data-spot="outputs">
          Control <OutputsControl />
        </div>
        <div className="phrase">
          from <InputsControl />
        </div>
        <div className="phrase" data-spot="horizon">
          in <HorizonControl />
        </div>
      </div>
      <MetricControl />
      <Verdicts />
    </section>
  );
}
