import type { ReactNode } from 'react';
import { Notice } from '../ui/states.tsx';
import logo from './logo.svg';

interface StartScreenProps {
  problem?: string;
  action: string;
  onAction: () => void;
}

/** Stands in for the console until somebody has signed in, or when it cannot run. */
export function StartScreen({ problem, action, onAction }: StartScreenProps): ReactNode {
  return (
    <main className="start-screen">
      <div className="card">
        <img src={logo} alt="" width={48} height={48} />
        <h1>Sightline</h1>
        <p className="muted">Live video, positions and alarms from every vendor.</p>
        {problem && <Notice tone="bad">{problem}</Notice>}
        <button className="button primary" onClick={onAction}>
          {action}
        </button>
      </div>
    </main>
  );
}
