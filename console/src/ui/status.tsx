import type { ReactNode } from 'react';

export type Tone = 'good' | 'warn' | 'bad' | 'info' | 'neutral';

interface TonedProps {
  tone: Tone;
  children: ReactNode;
}

/** A coloured dot before a word, so that colour alone never carries the meaning. */
export function Status({ tone, children }: TonedProps): ReactNode {
  return <span className={`status tone-${tone}`}>{children}</span>;
}

export function Badge({ tone, children }: TonedProps): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}
