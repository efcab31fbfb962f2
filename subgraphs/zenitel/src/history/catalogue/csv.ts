import { CsvError, parse } from 'csv-parse/sync';
import { RowsError, type SourceRow } from './rows.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_LINES_ABOVE_HEADER = 50;

interface Header {
  lineIndex: number;
  delimiter: string;
}

interface Line {
  location: string;
  cells: string[];
}

/** `Device ID`, `device_id` and `deviceId` are one column. */
function plainName(cell: string): string {
  return cell.toLowerCase().replaceAll(/[\s"_\u200B-]/g, '');
}

/** The header is the first line that names every column, and it shows the delimiter. */
function findHeader(lines: string[], columns: string[]): Header {
  let closest = { lineIndex: 0, missing: columns };
  for (const [lineIndex, line] of lines.slice(0, MOST_LINES_ABOVE_HEADER + 1).entries()) {
    for (const delimiter of DELIMITERS) {
      const names = line.split(delimiter).map(plainName);
      const missing = columns.filter((column) => !names.includes(plainName(column)));
      if (missing.length === 0) return { lineIndex, delimiter };
      if (missing.length < closest.missing.length) closest = { lineIndex, missing };
    }
  }

  const { lineIndex, missing } = closest;
  const needs = `the columns ${columns.join(', ')}, parted by commas, semicolons or tabs`;
  throw new RowsError(
    missing.length < columns.length
      ? `line ${lineIndex + 1}: the header lacks ${missing.join(', ')}. It needs ${needs}`
      : `line 1: there is no header. Add one with ${needs}`,
  );
}

/** Reads the header and the rows below it. A row that spans lines is located by its first line. */
function readLines(lines: string[], header: Header): Line[] {
  const rows: Line[] = [];
  let linesRead = header.lineIndex;
  try {
    parse(lines.slice(header.lineIndex).join('\n'), {
      delimiter: header.delimiter,
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      on_record(cells: string[], info) {
        rows.push({ location: `line ${linesRead + 1}`, cells: cells.map((cell) => cell.trim()) });
        linesRead = header.lineIndex + info.lines;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new RowsError(
      `line ${linesRead + 1}: a quoted value does not end properly. Close it, and write a quote inside it as ""`,
    );
  }
  return rows;
}

/** Reads the named columns of a table as a spreadsheet saves it. Other columns are ignored. */
export function readCsv(text: string, columns: string[]): SourceRow[] {
  const lines = text.replaceAll('\uFEFF', '').split(/\r\n|\r|\n/);
  const header = findHeader(lines, columns);
  const [first, ...rows] = readLines(lines, header);
  const names = first?.cells.map(plainName) ?? [];

  const indexes = columns.map((column) => {
    const index = names.indexOf(plainName(column));
    if (index >= 0 && index === names.lastIndexOf(plainName(column))) return { column, index };
    throw new RowsError(`line ${header.lineIndex + 1}: the header must name ${column} once`);
  });
  // Concatenated files repeat their header.
  const isHeader = (cells: string[]): boolean =>
    indexes.every(({ index }) => plainName(cells[index] ?? '') === names[index]);
  const columnCount = names.findLastIndex(Boolean) + 1;

  return rows
    .filter(({ cells }) => cells.some(Boolean) && !isHeader(cells))
    .map(({ location, cells }) => {
      if (cells.slice(columnCount).some(Boolean)) {
        throw new RowsError(
          `${location}: there are more values than columns. Put quotes round a value that holds ${JSON.stringify(header.delimiter)}`,
        );
      }
      const entries = indexes.map(({ column, index }) => [column, cells[index] ?? ''] as const);
      return { location, value: Object.fromEntries(entries) };
    });
}
