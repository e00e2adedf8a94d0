import type { ReactElement } from 'react';

const [ROWS, COLUMNS] = [200, 5];

const times = (length: number): number[] => Array.from({ length }, (_, index) => index);

function Cell({ text }: { text: string }): ReactElement {
  return (
    <td>
      <span>{text}</span>
    </td>
  );
}

function Row({ id, row }: { id: string; row: number }): ReactElement {
  return (
    <tr>
      {times(COLUMNS).map((column) => (
        <Cell key={column} text={`${id} ${row * 7 + column}`} />
      ))}
    </tr>
  );
}

/** Not memoised, as most panels are not. */
export function Table({ id }: { id: string }): ReactElement {
  return (
    <table data-content={id}>
      <tbody>
        {times(ROWS).map((row) => (
          <Row key={row} id={id} row={row} />
        ))}
      </tbody>
    </table>
  );
}
