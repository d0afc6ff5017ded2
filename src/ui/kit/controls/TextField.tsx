import { useId, useRef, useState, type ComponentProps, type ReactElement } from 'react';
import { useKitEnvironment } from '../environment';

export interface TextFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  label: string;
  value: string;
  /** Covers a value that is too long for the field, until it has the focus. */
  brief?: string;
  /** Accepts the typed text, or returns the reason for refusing it. The old value then stays. */
  onCommit(text: string): string | void;
  /** What was typed to open the field. */
  firstKey?: string;
  /** Editing has ended, by Enter, Escape or leaving. */
  onDone?(): void;
}

/** A field that takes effect on Enter or on leaving it, so that one entry is one edit. */
export function TextField({
  label,
  value,
  brief,
  onCommit,
  firstKey,
  onDone,
  className = '',
  ...rest
}: TextFieldProps): ReactElement {
  const [draft, setDraft] = useState(firstKey);
  const [error, setError] = useState<string>();
  // Enter may remove the field, and the blur that follows must not commit a second time.
  const dirty = useRef(firstKey !== undefined);
  const errorId = useId();
  const { withScreen } = useKitEnvironment();

  function reset(): void {
    dirty.current = false;
    // The typed text stays until the new value is shown, so that the old value does not flash up.
    withScreen(() => dirty.current || setDraft(undefined));
    setError(undefined);
    onDone?.();
  }

  function commit(): boolean {
    const changed = dirty.current && draft !== undefined && draft !== value;
    dirty.current = false;
    const refusal = changed ? onCommit(draft) : undefined;
    if (refusal) setError(refusal);
    else reset();
    return !refusal;
  }

  return (
    <span className={`text-field ${className}`}>
      <input
        aria-label={label}
        aria-invalid={error !== undefined}
        aria-describedby={error && errorId}
        data-typing={draft !== undefined}
        autoComplete="off"
        spellCheck={false}
        value={draft ?? value}
        onChange={({ target }) => {
          dirty.current = true;
          setDraft(target.value);
          setError(undefined);
        }}
        onFocus={({ target }) => firstKey === undefined && target.select()}
        onBlur={() => (error ? reset() : commit() || setDraft(undefined))}
        onKeyDown={(event) => {
          if (event.key === 'Enter') {
            event.preventDefault();
            if (error || !commit()) event.currentTarget.select();
          }
          if (event.key === 'Escape') reset();
        }}
        {...rest}
      />
      {brief && (
        <span className="field-brief" aria-hidden>
          {brief}
        </span>
      )}
      {error && (
        <span id={errorId} role="alert" className="field-error" onClick={reset}>
          {error}
        </span>
      )}
    </span>
  );
}
