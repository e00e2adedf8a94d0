import type { ReactElement } from 'react';
import './Ledger.css';

const rows = Array.from({ length: 600 }, (_, index) => [
  `No. ${1000 + index}`,
  `${(index * 7) % 23} items`,
  `Aisle ${(index * 3) % 14}`,
  `$${(index * 37) % 900}.50`,
]);

/** A long table that is not memoised. It shows the rows that contain `query`. */
export function Ledger({ name, query }: { name: string; query: string }): ReactElement {
  const found = rows.filter((cells) => cells.join(' ').toLowerCase().includes(query.toLowerCase()));
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls
    <section className="ledger" aria-label={`${name} rows`} tabIndex={0}>
      <table>
        <caption>
          {name}: {found.length} of {rows.length}
        </caption>
        <tbody>
          {found.map((cells) => (
            <tr key={cells[0]}>
              {cells.map((cell) => (
                <td key={cell}>
                  <bdi>{cell}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
