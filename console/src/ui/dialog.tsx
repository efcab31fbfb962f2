import { X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { IconButton } from './controls.tsx';

interface DialogProps {
  title: string;
  isWide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

function open(dialog: HTMLDialogElement | null): () => void {
  const opener = document.activeElement;
  dialog?.showModal();
  dialog?.querySelector<HTMLElement>('input:not([type=checkbox])')?.focus();
  // A dialog that is removed does not give the focus back, and the page is inert until it has gone.
  return () => {
    if (opener instanceof HTMLElement) queueMicrotask(() => opener.focus());
  };
}

/** Open for as long as it is rendered. The browser keeps the focus inside, and handles Escape. */
export function Dialog({ title, isWide, onClose, children }: DialogProps): ReactNode {
  const titleId = useId();
  return (
    <dialog ref={open} className={isWide ? 'wide' : ''} aria-labelledby={titleId} onClose={onClose}>
      <header>
        <h2 id={titleId}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      {children}
    </dialog>
  );
}
