import { CircleAlert, Info, LoaderCircle, type LucideIcon } from 'lucide-react';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { messageOf } from '../api/errors.ts';
import { fire } from '../api/fire.ts';
import { reconnected } from '../api/socket.ts';
import { Prose } from './prose.tsx';
import type { Tone } from './status.tsx';

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  detail?: string | null;
  children?: ReactNode;
}

export function Empty({ icon: Icon, title, detail, children }: EmptyProps): ReactNode {
  return (
    <div className="state">
      <Icon />
      <strong>{title}</strong>
      {detail && (
        <p>
          <Prose>{detail}</Prose>
        </p>
      )}
      {children}
    </div>
  );
}

export function Loading({ children }: { children: string }): ReactNode {
  return (
    <output className="state loading">
      <LoaderCircle className="spin" />
      {children}
    </output>
  );
}

interface FailureProps {
  title: string;
  error: unknown;
  /** A failure of the retry itself comes back as the next `error`. */
  onRetry?: () => unknown;
}

/** It also tries again by itself when the gateway is back. */
export function Failure({ title, error, onRetry }: FailureProps): ReactNode {
  const retry = useEffectEvent(() => fire(onRetry?.()));
  useEffect(() => {
    const subscription = reconnected.subscribe(() => retry());
    return () => subscription.unsubscribe();
  }, []);
  return (
    <div className="state failure" role="alert">
      <CircleAlert />
      <strong>{title}</strong>
      <p>
        <Prose>{messageOf(error)}</Prose>
      </p>
      {onRetry && (
        <button className="button" onClick={() => fire(onRetry())}>
          Try again
        </button>
      )}
    </div>
  );
}

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`notice tone-${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      {tone === 'info' ? <Info /> : <CircleAlert />}
      <div>
        <Prose>{children}</Prose>
      </div>
    </div>
  );
}

/** Renders nothing while there is no error. */
export function ErrorNotice({ error }: { error: unknown }): ReactNode {
  return error ? <Notice tone="bad">{messageOf(error)}</Notice> : null;
}
