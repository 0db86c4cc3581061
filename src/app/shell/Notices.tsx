import { X } from 'lucide-react';
import { createPortal } from 'react-dom';
import { IconButton } from '../shared/IconButton.tsx';
import { dismiss, useNotices } from '../state/notices.ts';
import { useScreen } from '../state/place.ts';

export function Notices() {
  const { shown, announcement } = useNotices();
  const hasDialog = useScreen((screen) => screen.dialog !== undefined);
  const notices = (
    <aside className="notices" aria-label="Notices">
      <p className="unseen" aria-live="polite">
        {announcement}
      </p>
      <div className="stack" aria-live="polite">
        {shown.map((notice) => (
          <div
            key={notice.text}
            className={`notice ${notice.kind}`}
            role={notice.kind === 'warning' ? 'alert' : undefined}
          >
            <p>{notice.text}</p>
            {notice.action && (
              <button type="button" onClick={() => (dismiss(notice), notice.action?.run())}>
                {notice.action.label}
              </button>
            )}
            <IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
          </div>
        ))}
      </div>
    </aside>
  );
  // Outside an open dialog, a notice would be dimmed and out of reach.
  const dialog = hasDialog && shown.length > 0 && document.querySelector('dialog[open]');
  return dialog ? createPortal(notices, dialog) : notices;
}
