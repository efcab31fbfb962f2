// What stands in for a player, in the same dark frame.
import './media.css';
import type { ComponentProps, ReactNode } from 'react';
import { Empty, Failure, Loading } from '../ui/states.tsx';
import { useHoldClock } from './shared-clock.ts';

export function LoadingScreen(props: ComponentProps<typeof Loading>): ReactNode {
  useHoldClock(true);
  return (
    <div className="screen">
      <Loading {...props} />
    </div>
  );
}

export function EmptyScreen(props: ComponentProps<typeof Empty>): ReactNode {
  return (
    <div className="screen">
      <Empty {...props} />
    </div>
  );
}

export function FailureScreen(props: ComponentProps<typeof Failure>): ReactNode {
  return (
    <div className="screen">
      <Failure {...props} />
    </div>
  );
}
