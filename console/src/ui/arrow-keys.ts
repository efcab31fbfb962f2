import type { KeyboardEvent } from 'react';

/** For the rows of a list: up and down, or K and J, move the focus to the neighbour. */
export function moveFocusByArrows(event: KeyboardEvent<HTMLElement>): void {
  const item = event.currentTarget.closest('li');
  const neighbours: Record<string, Element | null | undefined> = {
    ArrowUp: item?.previousElementSibling,
    ArrowDown: item?.nextElementSibling,
    k: item?.previousElementSibling,
    j: item?.nextElementSibling,
  };
  const target = neighbours[event.key]?.querySelector<HTMLElement>('.row');
  if (!target || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  target.focus();
}
