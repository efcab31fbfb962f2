import { X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { BehaviorSubject } from 'rxjs';
import { messageOf } from '../api/errors.ts';
import { useValue } from '../api/use-value.ts';
import { IconButton } from './controls.tsx';

interface Toast {
  text: string;
  /** A failure stays until it is closed. */
  isFailure?: boolean;
  onUndo?: () => void;
}

const SHOWN_MS = 8000;

const current = new BehaviorSubject<Toast | undefined>(undefined);

function close(): void {
  current.next(undefined);
}

export function announce(text: string, onUndo?: () => void): void {
  current.next({ text, onUndo });
}

export function announceFailure(error: unknown): void {
  current.next({ text: messageOf(error), isFailure: true });
}

/** The outcome of the last action that has no place of its own to show it. */
export function ToastArea(): ReactNode {
  const toast = useValue(current);
  useEffect(() => {
    if (!toast || toast.isFailure) return undefined;
    const timer = setTimeout(close, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [toast]);

  return (
    <div className="toast-area" aria-live="polite">
      {toast && (
        <div className={toast.isFailure ? 'toast failed' : 'toast'}>
          <span>{toast.text}</span>
          {toast.onUndo && (
            <button className="link" onClick={toast.onUndo}>
              Undo
            </button>
          )}
          <IconButton icon={X} label="Close the message" onClick={close} />
        </div>
      )}
    </div>
  );
}
