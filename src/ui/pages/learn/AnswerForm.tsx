import { useState, type ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';
import type { Question } from './tutor';

interface AnswerFormProps {
  question: Question;
  /** Answers already found wrong. */
  missed: readonly string[];
  onAnswer(answer: string): void;
}

export function AnswerForm({ question, missed, onAnswer }: AnswerFormProps): ReactElement {
  const [typed, setTyped] = useState('');
  if (question.kind === 'choice') {
    return (
      <div className="lesson-choices" role="group" aria-label="Answers">
        {question.choices.map((label) => (
          <Button key={label} data-missed={missed.includes(label)} onClick={() => onAnswer(label)}>
            {label}
          </Button>
        ))}
      </div>
    );
  }
  return (
    <form
      className="row"
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(typed);
      }}
    >
      {question.kind === 'number' && (
        <span className="text-field">
          <input
            aria-label="Your answer"
            placeholder="Your answer"
            inputMode="decimal"
            autoComplete="off"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </span>
      )}
      <Button type="submit" variant="primary">
        Check
      </Button>
    </form>
  );
}
