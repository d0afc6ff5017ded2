// The settings that only one kind of question has.
import { Plus, X } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import { MAX_CHOICES, MAX_TEXT_LENGTH, QUANTITIES } from '../../../../state/lessons/written-lesson';
import type { ChoiceQuestion, GoalQuestion } from '../../../../state/lessons/written-lesson';
import type { Quantity, ValueQuestion } from '../../../../state/lessons/written-lesson';
import { Button, IconButton } from '../../../kit/controls/Button';
import { Checkbox } from '../../../kit/controls/Checkbox';
import { NumberField } from '../../../kit/controls/NumberField';
import { Select } from '../../../kit/controls/Select';

interface FieldsProps<Question> {
  question: Question;
  onChange(question: Question, part?: string): void;
}

const QUANTITY_NAMES: Record<Quantity, string> = {
  metric: 'The metric',
  change: 'The change in the metric',
  centrality: 'The selected edge’s centrality',
  stability: 'The spectral radius or abscissa',
  limit: 'The selected edge’s stability limit',
};

export function ValueFields({ question, onChange }: FieldsProps<ValueQuestion>): ReactElement {
  const { quantity, added, tolerance } = question;
  return (
    <>
      <Select
        label="Value to predict"
        value={quantity}
        options={QUANTITIES.map((value) => ({ value, label: QUANTITY_NAMES[value] }))}
        onChange={(quantity) => onChange({ ...question, quantity })}
      />
      {quantity !== 'centrality' && quantity !== 'limit' && (
        <div className="row">
          with
          <NumberField
            label="Weight to imagine"
            value={added}
            onChange={(added) => onChange({ ...question, added })}
          />
          added to the selected edge
        </div>
      )}
      <div className="row">
        to within
        <NumberField
          label="Tolerance in percent"
          positive
          max={100}
          min={0.001}
          value={100 * tolerance}
          onChange={(percent) => onChange({ ...question, tolerance: percent / 100 })}
        />
        %
      </div>
    </>
  );
}

const DIRECTIONS = [
  { value: 'at-least', label: 'at least' },
  { value: 'at-most', label: 'at most' },
] as const;

export function GoalFields({ question, onChange }: FieldsProps<GoalQuestion>): ReactElement {
  const { direction, target, budget } = question;
  return (
    <>
      <div className="row">
        Make the metric
        <Select
          label="Direction of the goal"
          value={direction}
          options={DIRECTIONS}
          onChange={(direction) => onChange({ ...question, direction })}
        />
        <NumberField
          label="Goal"
          value={target}
          onChange={(target) => onChange({ ...question, target })}
        />
      </div>
      <div className="row">
        <Checkbox
          checked={budget !== undefined}
          onChange={(on) => onChange({ ...question, budget: on ? 1 : undefined })}
        >
          Limit the total change
        </Checkbox>
        {budget !== undefined && (
          <NumberField
            label="Budget"
            positive
            value={budget}
            onChange={(budget) => onChange({ ...question, budget })}
          />
        )}
      </div>
    </>
  );
}

export function ChoiceFields({ question, onChange }: FieldsProps<ChoiceQuestion>): ReactElement {
  const { choices, right } = question;
  const group = useId();
  const reword = (place: number, text: string): void =>
    onChange(
      { ...question, choices: choices.map((choice, k) => (k === place ? text : choice)) },
      `choice ${place}`,
    );
  const remove = (place: number): void =>
    onChange({
      ...question,
      choices: choices.filter((_, k) => k !== place),
      right: right > place ? right - 1 : right,
    });
  return (
    <fieldset className="editor-choices">
      <legend className="field-caption">Answers, with a dot on the right one</legend>
      {choices.map((choice, k) => (
        <div key={k}>
          <input
            type="radio"
            name={group}
            aria-label={`Answer ${k + 1} is right`}
            checked={k === right}
            onChange={() => onChange({ ...question, right: k })}
          />
          <span className="text-field">
            <input
              aria-label={`Answer ${k + 1}`}
              autoComplete="off"
              maxLength={MAX_TEXT_LENGTH}
              value={choice}
              onChange={({ target }) => reword(k, target.value)}
            />
          </span>
          {choices.length > 2 && (
            <IconButton
              label={`Remove answer ${k + 1}`}
              icon={X}
              disabled={k === right}
              onClick={() => remove(k)}
            />
          )}
        </div>
      ))}
      {choices.length < MAX_CHOICES && (
        <Button
          variant="quiet"
          icon={Plus}
          onClick={() => onChange({ ...question, choices: [...choices, ''] })}
        >
          Add an answer
        </Button>
      )}
    </fieldset>
  );
}
