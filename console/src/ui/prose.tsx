import type { ReactNode } from 'react';

/** The API puts the names of fields and settings between backticks. */
export function Prose({ children }: { children: ReactNode }): ReactNode {
  if (typeof children !== 'string') return children;
  return children
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
