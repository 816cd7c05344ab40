import { Button } from '@mantine/core';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Pages } from '../api/use-pages';
import { formatNumber, NOTHING } from '../language/format';
import { defineText } from '../language/language';
import { Loaded } from './loaded';

const useText = defineText({ previous: ['Previous', '前へ'], next: ['Next', '次へ'] });

export interface Column<Row> {
  head: string;
  cell: (row: Row) => ReactNode;
  numeric?: boolean;
}

interface FrameProps {
  label: string;
  /** Scrolls under its header. */
  tall?: boolean;
  className?: string;
  children: ReactNode;
}

/** It takes the focus, so that a keyboard can scroll it. */
export function TableFrame({ label, tall, className = '', children }: FrameProps) {
  return (
    <div className={tall ? 'table-frame tall' : 'table-frame'} tabIndex={0}>
      <table className={`table ${className}`} aria-label={label}>
        {children}
      </table>
    </div>
  );
}

interface TableProps<Row> extends Omit<FrameProps, 'children'> {
  columns: Column<Row>[];
  rows: readonly Row[];
}

export function Table<Row>({ columns, rows, ...frame }: TableProps<Row>) {
  const classOf = ({ numeric }: Column<Row>) => (numeric ? 'numeric' : undefined);
  return (
    <TableFrame {...frame}>
      <thead>
        <tr>
          {columns.map((column, i) => (
            <th key={i} scope="col" className={classOf(column)}>
              {column.head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, i) => (
          <tr key={i}>
            {columns.map((column, j) => (
              <td key={j} className={classOf(column)}>
                {column.cell(row) ?? <span className="muted">{NOTHING}</span>}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}

interface PagerProps extends Omit<Pages<unknown>, 'query'> {
  shown: number;
  total?: number;
}

export function Pager({ offset, shown, total, previous, next }: PagerProps) {
  const t = useText();
  if (!previous && !next) return null;
  return (
    <div className="pager">
      <span className="muted small" aria-live="polite">
        {formatNumber(offset + 1)}–{formatNumber(offset + shown)}
        {total !== undefined && ` / ${formatNumber(total)}`}
      </span>
      <div className="row">
        <Button
          size="xs"
          variant="default"
          leftSection={<ChevronLeft />}
          disabled={!previous}
          onClick={previous}
        >
          {t.previous}
        </Button>
        <Button size="xs" variant="default" rightSection={<ChevronRight />} disabled={!next} onClick={next}>
          {t.next}
        </Button>
      </div>
    </div>
  );
}

interface PagedTableProps<Row> extends Omit<TableProps<Row>, 'rows'> {
  pages: Pages<Row>;
  empty: ReactNode;
  total?: number;
}

export function PagedTable<Row>({
  pages: { query, ...position },
  empty,
  total,
  ...table
}: PagedTableProps<Row>) {
  return (
    <Loaded query={query}>
      {({ items }) =>
        items.length === 0 && position.offset === 0 ? (
          empty
        ) : (
          <div className="listing" aria-busy={query.isPlaceholderData}>
            <Table {...table} rows={items} />
            <Pager {...position} shown={items.length} total={total} />
          </div>
        )
      }
    </Loaded>
  );
}
