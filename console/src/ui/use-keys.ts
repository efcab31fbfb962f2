import { useEffect, useEffectEvent } from 'react';

function isMeantForOthers({ target, ctrlKey, metaKey, altKey, repeat }: KeyboardEvent): boolean {
  const fields = 'input:not([type=checkbox]), textarea, select, dialog';
  const isInField = target instanceof Element && target.closest(fields) !== null;
  return isInField || ctrlKey || metaKey || altKey || repeat;
}

/** Hears single keys, wherever the focus is outside a field or a dialog. */
export function useKeys(onKey: (event: KeyboardEvent) => void): void {
  const hear = useEffectEvent(onKey);
  useEffect(() => {
    function listener(event: KeyboardEvent): void {
      if (!isMeantForOthers(event)) hear(event);
    }
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
