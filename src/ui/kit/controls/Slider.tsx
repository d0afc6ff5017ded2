import { Slider as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface SliderProps {
  label: string;
  value: number;
  /** What a screen reader says in place of `value`. */
  valueText?: string;
  min: number;
  max: number;
  step: number;
  onChange(value: number): void;
  /** Bands to draw on the track, in place of the filled range. */
  children?: ReactNode;
}

export function Slider({
  label,
  value,
  valueText,
  onChange,
  children,
  ...range
}: SliderProps): ReactElement {
  return (
    <Primitive.Root
      className="slider"
      value={[value]}
      onValueChange={([next]) => onChange(next)}
      {...range}
    >
      <Primitive.Track className="slider-track">
        {children ?? <Primitive.Range className="slider-range" />}
      </Primitive.Track>
      <Primitive.Thumb className="slider-thumb" aria-label={label} aria-valuetext={valueText} />
    </Primitive.Root>
  );
}
