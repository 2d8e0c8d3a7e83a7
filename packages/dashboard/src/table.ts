import { element, fill, keyed, link } from './dom.js';
import { addressWith, type State } from './state.js';

export interface TableColumn<Row> {
  /** The column's name in the URL. */
  readonly key: string;
  readonly title: string;
  readonly cell: (row: Row) => Node | string;
  /** The value to sort a row by. Rows without one come last in either direction. */
  readonly value: (row: Row) => number | string | null | undefined;
}

export interface SortableTable<Row> {
  readonly columns: readonly TableColumn<Row>[];
  /** The worst first, since a long table is cut short. Shown in this order until the user sorts by a column. */
  readonly rows: readonly Row[];
  /** The total number of rows, including those that the server left out. */
  readonly total: number;
  readonly keyOf: (row: Row) => string;
  /** Where a click on a row leads. */
  readonly addressOf: (row: Row) => string | undefined;
}

const MOST_ROWS = 100;

export function showTable<Row>(
  id: string,
  { sort = '' }: State,
  { columns, rows, total, keyOf, addressOf }: SortableTable<Row>,
): void {
  const [isAscending, sorted] = [sort.startsWith('-'), columns.find(({ key }) => key === sort.replace(/^-/, ''))];
  const heading = (column: TableColumn<Row>, place: number): HTMLElement => {
    // A first click puts the names from A, and the highest figures first.
    const ascends = column === sorted ? !isAscending : place === 0;
    const cell = element('th', link(addressWith([['sort', `${ascends ? '-' : ''}${column.key}`]]), column.title));
    if (column === sorted) cell.setAttribute('aria-sort', isAscending ? 'ascending' : 'descending');
    return keyed(column.key, cell);
  };
  const line = (row: Row): HTMLElement => {
    const address = addressOf(row);
    const cells = columns.map(({ key, title, cell }, place) => {
      const made = keyed(key, element('td', place === 0 && address ? link(address, cell(row)) : cell(row)));
      // On a phone, each figure has its column's title over it.
      made.dataset.title = title;
      return made;
    });
    return keyed(keyOf(row), element(address ? 'tr.linked' : 'tr', ...cells));
  };
  const shown = (sorted ? inOrder(rows, sorted, isAscending) : rows).slice(0, MOST_ROWS);
  const among = total > rows.length ? `, among the ${rows.length} highest` : '';
  const caption = element('caption', total > shown.length ? `The first ${shown.length} of ${total}${among}` : '');
  fill(id, caption, element('tr.titles', ...columns.map(heading)), ...shown.map(line));
}

function inOrder<Row>(rows: readonly Row[], { value }: TableColumn<Row>, isAscending: boolean): Row[] {
  const isKnown = (row: Row): boolean => (value(row) ?? null) !== null;
  const compare = (a: unknown, b: unknown): number =>
    typeof a === 'string' ? a.localeCompare(String(b), undefined, { numeric: true }) : Number(a) - Number(b);
  const known = rows.filter(isKnown).sort((a, b) => (isAscending ? 1 : -1) * compare(value(a), value(b)));
  return [...known, ...rows.filter((row) => !isKnown(row))];
}
