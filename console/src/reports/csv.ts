import { stringify } from 'csv-stringify/browser/esm/sync';

export type Cell = string | number | null;

/**
 * As a spreadsheet in that locale reads it. The byte order mark makes Excel take it for UTF-8, and an
 * apostrophe goes before text that would run as a formula.
 */
export function toCsv(rows: Cell[][], locale?: string): string {
  const hasDecimalComma = (0.5).toLocaleString(locale).includes(',');
  return stringify(rows, {
    bom: true,
    delimiter: hasDecimalComma ? ';' : ',',
    record_delimiter: 'windows',
    escape_formulas: true,
    // A spreadsheet may split at either sign, and a part after one could begin a formula.
    quoted_match: /[,;\t\r\n]/,
    cast: {
      number: (value) => ({
        value: hasDecimalComma ? String(value).replace('.', ',') : String(value),
        quoted_match: null,
      }),
    },
  });
}
