import { useCallback, useSyncExternalStore } from 'react';
import type { BehaviorSubject, Observable } from 'rxjs';

/** Reads a value that is kept outside React, and renders again when `changes` fires and it differs. */
export function useSnapshot<Value>(changes: Observable<unknown>, read: () => Value): Value {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const subscription = changes.subscribe(onChange);
      return () => subscription.unsubscribe();
    },
    [changes],
  );
  return useSyncExternalStore(subscribe, read);
}

/** Renders the component again whenever the subject changes. */
export function useValue<Value>(subject: BehaviorSubject<Value>): Value {
  return useSnapshot(subject, () => subject.value);
}
