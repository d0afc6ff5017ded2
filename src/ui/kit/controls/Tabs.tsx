import { Tabs as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Boundary } from './Boundary';
import type { ChoiceProps } from './Select';

interface TabsProps<T> extends ChoiceProps<T> {
  /** Controls at the far end of the row of tabs. */
  tools?: ReactNode;
  /** The chosen tab's content. */
  children: ReactNode;
}

/** A whole panel with a row of tabs on top. */
export function Tabs<T extends string>({
  label,
  value,
  options,
  onChange,
  tools,
  children,
}: TabsProps<T>): ReactElement {
  return (
    <Primitive.Root
      className="panel"
      value={value}
      onValueChange={(chosen) => onChange(chosen as T)}
    >
      <div className="tabs-bar">
        <Primitive.List className="tabs" aria-label={label}>
          {options.map((option) => (
            <Primitive.Trigger key={option.value} value={option.value}>
              {option.label}
            </Primitive.Trigger>
          ))}
        </Primitive.List>
        {tools && <div className="row">{tools}</div>}
      </div>
      <Primitive.Content className="tabs-content" value={value} tabIndex={-1}>
        <Boundary key={value}>{children}</Boundary>
      </Primitive.Content>
    </Primitive.Root>
  );
}
