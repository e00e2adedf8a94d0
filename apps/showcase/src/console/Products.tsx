import {
  Backpack,
  CookingPot,
  Flashlight,
  LayoutGrid,
  List,
  Milk,
  Shirt,
  Tent,
} from 'lucide-react';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { TabStrip } from '../recipes/shadcn/tabs';
import { products } from './api';
import { Heading } from './ui';

const pictures = [Backpack, Shirt, CookingPot, Flashlight, Milk, Tent];

export function Products(): ReactElement {
  const [view, setView] = useState<'grid' | 'list'>('grid');
  const isGrid = view === 'grid';
  return (
    <>
      <Heading title="Products">
        <TabStrip
          aria-label="View"
          tabs={[
            {
              key: 'grid',
              label: (
                <>
                  <LayoutGrid /> Grid
                </>
              ),
            },
            {
              key: 'list',
              label: (
                <>
                  <List /> List
                </>
              ),
            },
          ]}
          activeKey={view}
          onChange={setView}
        />
      </Heading>
      <div className={isGrid ? 'grid grid-cols-2 gap-4 sm:grid-cols-3' : 'grid gap-2'}>
        {products.map(({ name, price }, index) => {
          const Picture = pictures[index] ?? Backpack;
          return (
            <Link
              key={index}
              to={`${index}`}
              className="flex flex-wrap items-center gap-x-3 gap-y-2 rounded-xl border bg-card p-3 text-sm shadow-xs hover:border-ring"
            >
              <Picture
                strokeWidth={1.25}
                className={isGrid ? 'h-28 w-full rounded-lg bg-muted p-8' : 'size-6'}
              />
              <span className="flex-1 font-medium">{name}</span>
              <span className="text-muted-foreground">${price}</span>
            </Link>
          );
        })}
      </div>
    </>
  );
}
