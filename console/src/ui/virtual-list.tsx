import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';

/** This must equal the height of `.row` in the style sheet. */
const ROW_HEIGHT_PX = 56;
const ROWS_OUT_OF_SIGHT = 6;

interface VirtualListProps<Item> {
  label: string;
  items: readonly Item[];
  /** The list scrolls to this item whenever it changes. */
  revealedId?: string;
  renderItem: (item: Item) => ReactNode;
  /** Shown after the rows. */
  children?: ReactNode;
}

/** Renders only the rows in sight. Rows that are added above those do not move them. */
export function VirtualList<Item extends { id: string }>(props: VirtualListProps<Item>): ReactNode {
  const { label, items, revealedId, renderItem, children } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT_PX,
    overscan: ROWS_OUT_OF_SIGHT,
  });

  const itemsBefore = useRef(items);
  useLayoutEffect(() => {
    const element = scroller.current;
    const before = itemsBefore.current;
    itemsBefore.current = items;
    if (!element?.scrollTop) return;
    const oldIndex = Math.floor(element.scrollTop / ROW_HEIGHT_PX);
    const newIndex = items.findIndex(({ id }) => id === before[oldIndex]?.id);
    if (newIndex > oldIndex) element.scrollTop += (newIndex - oldIndex) * ROW_HEIGHT_PX;
  }, [items]);

  const reveal = useEffectEvent((itemId?: string) => {
    const index = items.findIndex(({ id }) => id === itemId);
    if (index >= 0) rows.scrollToIndex(index);
  });
  useEffect(() => reveal(revealedId), [revealedId]);

  return (
    <div className="scroller" ref={scroller}>
      <ul className="virtual-list" aria-label={label} style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start, size }) => {
          const item = items[index];
          if (!item) return null;
          return (
            <li
              key={item.id}
              aria-posinset={index + 1}
              aria-setsize={items.length}
              style={{ top: start, height: size }}
            >
              {renderItem(item)}
            </li>
          );
        })}
      </ul>
      {children}
    </div>
  );
}
