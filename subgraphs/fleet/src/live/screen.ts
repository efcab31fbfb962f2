import type { SubscriptionQueueRules } from '@sightline/graph';
import type { Selection } from '../devices/filter.ts';

export interface Screen<Item> {
  /** What to let into the queue. It is wider than the selection while groups are being read. */
  candidates: Selection;
  rules: Pick<SubscriptionQueueRules<Item>, 'prepare' | 'admits' | 'isReady'>;
}

/**
 * Makes a subscription follow changes of names and groups. Groups are tested as an item leaves its
 * queue, once they are known to be current, so an update that follows a change goes by that change.
 */
export function screenOf<Item>(
  selection: Selection,
  deviceIdOf: (item: Item) => string,
): Screen<Item> {
  const { isInGroups, settings } = selection;
  if (!isInGroups) {
    return {
      candidates: selection,
      rules: { prepare: () => settings.currentIfPossible(), isReady: () => settings.isCurrent },
    };
  }
  return {
    candidates: { ...selection, isInGroups: (id) => !settings.isCurrent || isInGroups(id) },
    rules: { prepare: () => settings.current(), admits: (item) => isInGroups(deviceIdOf(item)) },
  };
}
