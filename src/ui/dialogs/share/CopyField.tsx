import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';

interface CopyProps {
  label: string;
  text: string;
  primary?: boolean;
}

export function CopyField({ label, text, primary }: CopyProps): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [last, setLast] = useState<{ text: string; copied: boolean }>();
  const outcome = last?.text === text ? last : undefined;
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, copied: true });
    } catch {
      // A page that is not served over HTTPS has no clipboard.
      field.current!.select();
      setLast({ text, copied: false });
    }
  }
  return (
    <div className="copy-field">
      <span className="field-caption">{label}</span>
      <span className="text-field">
        <input
          ref={field}
          readOnly
          aria-label={label}
          value={text}
          onClick={({ currentTarget }) => currentTarget.select()}
        />
      </span>
      <Button
        variant={primary ? 'primary' : 'plain'}
        icon={outcome?.copied ? Check : Copy}
        aria-label={`Copy the ${label.toLowerCase()}`}
        onClick={copy}
      >
        Copy
      </Button>
      <span role="status" className={outcome?.copied === false ? 'small' : 'visually-hidden'}>
        {outcome &&
          (outcome.copied ? 'Copied.' : 'It is selected, so you can copy it with the keyboard.')}
      </span>
    </div>
  );
}
