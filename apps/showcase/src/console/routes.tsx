import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { Mountain } from 'lucide-react';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { Navigate, NavLink, Outlet } from 'react-router';
import type { RouteObject } from 'react-router';
import { Overview } from './Overview';
import { ProductForm } from './ProductForm';
import { Products } from './Products';
import { Settings } from './Settings';
import { Rows } from './ui';

const link = 'py-1 text-muted-foreground hover:text-foreground aria-[current=page]:text-foreground';

function Layout(): ReactElement {
  const [client] = useState(() => new QueryClient());
  const [isAdmin, setAdmin] = useState(true);
  return (
    <QueryClientProvider client={client}>
      <div className="min-h-[33rem] bg-background text-foreground">
        <div className="flex flex-wrap items-center gap-x-8 gap-y-2 border-b px-4 py-3 text-sm font-medium sm:px-6">
          <b className="flex items-center gap-2 font-semibold">
            <Mountain className="size-5" /> Outdoor Shop
          </b>
          <nav aria-label="Console" className="flex gap-5 max-sm:order-last max-sm:w-full">
            <NavLink className={link} to="/" end>
              Overview
            </NavLink>
            <NavLink className={link} to="/products">
              Products
            </NavLink>
            <NavLink className={link} to="/settings">
              Settings
            </NavLink>
          </nav>
          <label className="ms-auto flex items-center gap-2 accent-primary">
            <input type="checkbox" checked={isAdmin} onChange={() => setAdmin(!isAdmin)} /> Admin
          </label>
        </div>
        <div className="p-4 sm:p-6">
          <Outlet context={{ isAdmin }} />
        </div>
      </div>
    </QueryClientProvider>
  );
}

const settings = {
  general: { 'Shop name': 'Outdoor Shop', Currency: 'US dollar', 'Time zone': 'UTC' },
  team: { Admins: '2 people', Support: '7 people', Invitations: '1 open' },
  billing: { Plan: 'Team, 12 seats', 'Next invoice': '$144.00', Card: 'Ends in 4242' },
};

/** Give these to `createBrowserRouter`. */
export const routes: RouteObject[] = [
  {
    Component: Layout,
    children: [
      { index: true, Component: Overview },
      { path: 'products', Component: Products },
      { path: 'products/:index', Component: ProductForm },
      {
        path: 'settings',
        Component: Settings,
        children: [
          { index: true, element: <Navigate to="general" replace /> },
          ...Object.entries(settings).map(([path, rows]) => ({
            path,
            element: <Rows rows={rows} />,
          })),
        ],
      },
    ],
  },
];
