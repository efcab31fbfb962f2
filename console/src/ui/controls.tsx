import { ChevronLeft, ChevronRight, Search, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { formatShare } from '../format/labels.ts';

interface IconButtonProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ icon: Icon, label, ...rest }: IconButtonProps): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...rest}>
      <Icon />
    </button>
  );
}

interface FieldProps {
  label: string;
  value: string | undefined;
  onChange: (value: string) => void;
}

export function SearchField({ label, value = '', onChange }: FieldProps): ReactNode {
  return (
    <label className="search">
      <Search />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}

interface ChoiceProps extends FieldProps {
  /** Each value's label. A list keeps its order, also where the values are numbers. */
  options: Record<string, string> | (readonly [value: string, label: string])[];
}

function entriesOf(options: ChoiceProps['options']): (readonly [string, string])[] {
  return Array.isArray(options) ? options : Object.entries(options);
}

export function Select({ label, value = '', options, onChange }: ChoiceProps): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      {entriesOf(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Segmented({ label, value, options, onChange }: ChoiceProps): ReactNode {
  return (
    <fieldset className="segmented" aria-label={label}>
      {entriesOf(options).map(([option, text]) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}

interface PagerProps {
  /** From 1. */
  page: number;
  pageCount: number;
  onChange: (page: number) => void;
}

/** Renders nothing for a single page. */
export function Pager({ page, pageCount, onChange }: PagerProps): ReactNode {
  if (pageCount < 2) return null;
  return (
    <nav className="toolbar centred muted" aria-label="Pages">
      <IconButton
        icon={ChevronLeft}
        label="Previous page"
        disabled={page <= 1}
        onClick={() => onChange(page - 1)}
      />
      Page {formatShare(page, pageCount)}
      <IconButton
        icon={ChevronRight}
        label="Next page"
        disabled={page >= pageCount}
        onClick={() => onChange(page + 1)}
      />
    </nav>
  );
}
