import type { ReactElement } from 'react';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Field } from '../../kit/controls/Field';
import { NumberField } from '../../kit/controls/NumberField';
import { Select } from '../../kit/controls/Select';
import { changeFigureSettings, useFigureSettings } from './figure-settings';
import { COLUMN_WIDTHS, TYPE_SIZES, WIDTHS } from './print-size';

const TYPE_OPTIONS = [
  { value: 0, label: 'To fit the names' },
  ...TYPE_SIZES.map((value) => ({ value, label: `${value} pt` })),
];

export function FigureControls(): ReactElement {
  const { width, typeSize, printsCaption } = useFigureSettings();
  const isColumn = COLUMN_WIDTHS.some(({ value }) => value === width);
  const setWidth = (chosen: number): void => changeFigureSettings({ width: chosen });
  return (
    <div className="figure-controls">
      <Field caption="Width">
        <Select
          label="Journal width"
          value={width}
          options={isColumn ? COLUMN_WIDTHS : [...COLUMN_WIDTHS, { value: width, label: 'Other' }]}
          onChange={setWidth}
        />
        <NumberField label="Width in millimetres" value={width} {...WIDTHS} onChange={setWidth} />
        mm
      </Field>
      <Field caption="Type size">
        <Select
          label="Type size"
          value={typeSize ?? 0}
          options={TYPE_OPTIONS}
          onChange={(size) => changeFigureSettings({ typeSize: size || null })}
        />
      </Field>
      <Checkbox
        checked={printsCaption}
        onChange={(checked) => changeFigureSettings({ printsCaption: checked })}
      >
        Caption in the figure
      </Checkbox>
    </div>
  );
}
