import type { ReactElement } from 'react';
import type { AdapterProps, Item } from './adapter.ts';

const HEAVY_ROWS = 500;

function Row({ index }: { index: number }): ReactElement {
  return <li>Row {index}</li>;
}

/** Not memoised, as most panels are not. */
function Rows({ id }: { id: string }): ReactElement {
  return (
    <ul data-content={id}>
      {Array.from({ length: HEAVY_ROWS }, (_, index) => (
        <Row key={index} index={index} />
      ))}
    </ul>
  );
}

export function makeItems(count: number, heavy = false): AdapterProps['items'] {
  const itemAt = (index: number): Item => {
    const id = `t${index}`;
    return {
      id,
      label: `Tab ${index}`,
      content: heavy ? <Rows id={id} /> : <p data-content={id}>Content {index}</p>,
    };
  };
  return [itemAt(0), ...Array.from({ length: count - 1 }, (_, index) => itemAt(index + 1))];
}
