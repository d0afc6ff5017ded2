import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { IconButton } from '../../kit/controls/Button';

const PAGE_SIZE = 25;

interface PagedTableProps<T> {
  name: string;
  columns: readonly string[];
  rows: readonly T[];
  /** What the filter searches. */
  textOf(row: T): string;
  render(row: T): ReactElement;
  /** The controls that add a row. */
  adder: ReactNode;
}

export function PagedTable<T>({
  name,
  columns,
  rows,
  textOf,
  render,
  adder,
}: PagedTableProps<T>): ReactElement {
  const [filter, setFilter] = useState('');
  const [wantedPage, setPage] = useState(0);
  const needle = filter.trim().toLowerCase();
  const matching = needle ? rows.filter((row) => textOf(row).toLowerCase().includes(needle)) : rows;
  const lastPage = Math.max(0, Math.ceil(matching.length / PAGE_SIZE) - 1);
  const page = Math.min(wantedPage, lastPage);
  return (
    <>
      <div className="panel-bar table-adder">{adder}</div>
      <div className="panel-body table-body">
        <table className="table" aria-label={name}>
          <thead>
            <tr>
              {columns.map((column, k) => (
                <th key={k}>{column}</th>
              ))}
            </tr>
          </thead>
          <tbody>{matching.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(render)}</tbody>
        </table>
      </div>
      {(rows.length > PAGE_SIZE || filter) && (
        <div className="panel-bar">
          <span className="text-field spacer">
            <input
              type="search"
              aria-label={`Filter ${name}`}
              placeholder="Filter"
              value={filter}
              onChange={({ target }) => setFilter(target.value)}
            />
          </span>
          <span className="muted">
            Page {page + 1} of {lastPage + 1}
          </span>
          <IconButton
            label="Previous page"
            icon={ChevronLeft}
            disabled={page === 0}
            onClick={() => setPage(page - 1)}
          />
          <IconButton
            label="Next page"
            icon={ChevronRight}
            disabled={page === lastPage}
            onClick={() => setPage(page + 1)}
          />
        </div>
      )}
    </>
  );
}
