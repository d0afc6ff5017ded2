import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { dismiss, useNotices } from '../../state/notices';
import { Button } from '../kit/controls/Button';

export function Notices(): ReactElement {
  const { notices } = useNotices();
  return (
    <div className="notices" aria-live="polite">
      {notices.map((notice) => (
        <div
          key={notice.message}
          className={`floating notice ${notice.tone ?? ''}`}
          role={notice.tone === 'error' ? 'alert' : undefined}
        >
          <p>{notice.message}</p>
          {notice.action && (
            <Button
              onClick={() => {
                dismiss(notice);
                notice.action!.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <Button
            variant="quiet"
            className="icon-only"
            icon={X}
            aria-label="Dismiss"
            onClick={() => dismiss(notice)}
          />
        </div>
      ))}
    </div>
  );
}
