import type { RowError } from '../layout.schema';
import { CSV_BOM, csvRows } from './csv';

const COLUMNS = ['row', 'column', 'value', 'message'] as const;

export const ERROR_CSV_HEADER = CSV_BOM + csvRows([COLUMNS]);

export const errorCsvRows = (errors: readonly RowError[]): string =>
  csvRows(errors.map((error) => COLUMNS.map((column) => error[column])));
