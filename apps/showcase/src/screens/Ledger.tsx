import type { ReactElement } from 'react';

const ROWS = 600;

function Row({ name, number }: { name: string; number: number }): ReactElement {
  return (
    <tr>
      <td>
        {name} {1000 + number}
      </td>
      <td>{(number * 7) % 23} items</td>
      <td>Aisle {(number * 3) % 14}</td>
      <td>${((number * 37) % 900) + 0.5}0</td>
    </tr>
  );
}

/** A long table that is not memoised. */
export function Ledger({ name, query }: { name: string; query: string }): ReactElement {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls
    <section className="ledger" aria-label={`${name} rows`} tabIndex={0}>
      <table>
        <caption>{query ? `${name}, with “${query}” in the search field` : name}</caption>
        <tbody>
          {Array.from({ length: ROWS }, (_, number) => (
            <Row key={number} name={name} number={number} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
