import { ArrowDown, ArrowUp, Download } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { compareNames } from '../format/labels.ts';
import { Pager } from '../ui/controls.tsx';
import { announceFailure } from '../ui/toast.tsx';
import type { Cell } from './csv.ts';

export interface Column<Row> {
  title: string;
  /** The file's heading, which also names the unit. Default: the title. */
  fileTitle?: string;
  isNumeric?: boolean;
  /** What is sorted by, and written to the file. */
  value: (row: Row) => Cell;
  /** Without it, the column is only in the file. */
  render?: (row: Row) => ReactNode;
  total?: ReactNode;
}

interface Order {
  title: string;
  isDescending: boolean;
}

interface ReportTableProps<Row> {
  label: string;
  columns: Column<Row>[];
  /** In the order that holds until a heading is clicked. */
  rows: Row[];
  fileName: string;
  /** Shown above the table. */
  children?: ReactNode;
}

const PAGE_SIZE = 50;

function compare(a: Cell, b: Cell): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return compareNames(String(a ?? ''), String(b ?? ''));
}

async function download<Row>(fileName: string, columns: Column<Row>[], rows: Row[]): Promise<void> {
  const { toCsv } = await import('./csv.ts');
  const headings = columns.map(({ title, fileTitle }) => fileTitle ?? title);
  const text = toCsv([headings, ...rows.map((row) => columns.map(({ value }) => value(row)))]);
  const href = URL.createObjectURL(new Blob([text], { type: 'text/csv;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  URL.revokeObjectURL(href);
}

/** Sorts and pages in the browser. The file has every row, in the order on screen. */
export function ReportTable<Row>(props: ReportTableProps<Row>): ReactNode {
  const { label, columns, rows, fileName, children } = props;
  const [order, setOrder] = useState<Order>();
  const [wantedPage, setPage] = useState(1);
  const sorted = useMemo(() => {
    const value = columns.find(({ title }) => title === order?.title)?.value;
    const sign = order?.isDescending ? -1 : 1;
    return value ? rows.toSorted((a, b) => sign * compare(value(a), value(b))) : rows;
  }, [rows, columns, order]);
  const pageCount = Math.ceil(rows.length / PAGE_SIZE);
  const page = Math.max(1, Math.min(wantedPage, pageCount));
  const shownColumns = columns.filter(({ render }) => render);
  const classOf = ({ isNumeric }: Column<Row>): string => (isNumeric ? 'numeric' : '');

  function sortBy({ title, isNumeric = false }: Column<Row>): void {
    setOrder({ title, isDescending: order?.title === title ? !order.isDescending : isNumeric });
    setPage(1);
  }

  function heading(column: Column<Row>): ReactNode {
    const isSorted = order?.title === column.title;
    const direction = order?.isDescending ? 'descending' : 'ascending';
    return (
      <th
        key={column.title}
        className={classOf(column)}
        aria-sort={isSorted ? direction : undefined}
      >
        <button onClick={() => sortBy(column)}>
          {column.title}
          {isSorted && (order.isDescending ? <ArrowDown /> : <ArrowUp />)}
        </button>
      </th>
    );
  }

  return (
    <div className="card">
      <div className="toolbar">
        {children}
        <button
          className="button push"
          onClick={() => void download(fileName, columns, sorted).catch(announceFailure)}
        >
          <Download />
          Export CSV
        </button>
      </div>
      <div className="table-frame">
        <table aria-label={label}>
          <thead>
            <tr>{shownColumns.map(heading)}</tr>
          </thead>
          <tbody>
            {sorted.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((row, index) => (
              <tr key={index}>
                {shownColumns.map((column) => (
                  <td key={column.title} className={classOf(column)}>
                    {column.render?.(row)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              {shownColumns.map((column, index) => (
                <td key={column.title} className={classOf(column)}>
                  {index === 0 ? 'Total' : column.total}
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
      </div>
      <Pager page={page} pageCount={pageCount} onChange={setPage} />
    </div>
  );
}
