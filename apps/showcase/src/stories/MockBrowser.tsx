import { ArrowLeft, ArrowRight, RotateCw } from 'lucide-react';
import { useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import {
  createMemoryRouter,
  createPath,
  Outlet,
  RouterProvider,
  useLocation,
  useNavigate,
} from 'react-router';
import type { RouteObject } from 'react-router';
import './MockBrowser.css';

function Window(): ReactElement {
  const navigate = useNavigate();
  const [loadCount, setLoadCount] = useState(0);
  return (
    <div className="mock-browser">
      <div className="address-bar" dir="ltr">
        <button aria-label="Back" onClick={() => void navigate(-1)}>
          <ArrowLeft />
        </button>
        <button aria-label="Forward" onClick={() => void navigate(1)}>
          <ArrowRight />
        </button>
        <button aria-label="Reload" onClick={() => setLoadCount(loadCount + 1)}>
          <RotateCw />
        </button>
        <input aria-label="Address" readOnly value={createPath(useLocation())} />
      </div>
      <div key={loadCount}>
        <Outlet />
      </div>
    </div>
  );
}

interface MockBrowserProps {
  start: string;
  /** The story that a link opens in a new tab. It gets the link's path as its `route` argument. */
  storyId?: string;
  routes?: RouteObject[];
  /** The page at every address, if there are no `routes`. */
  children?: ReactNode;
}

/** A router with an address bar, because a story cannot change the Storybook's own address. */
export function MockBrowser({
  start,
  storyId = 'urls--react-router',
  children,
  routes = [{ path: '*', element: children }],
}: MockBrowserProps): ReactElement {
  const [router] = useState(() => {
    const created = createMemoryRouter([{ Component: Window, children: routes }], {
      initialEntries: [start],
    });
    // Storybook allows no slash in an argument.
    created.createHref = ({ pathname }) =>
      `./?path=/story/${storyId}&args=route:${pathname.slice(1).replaceAll('/', '_')}`;
    return created;
  });
  return <RouterProvider router={router} />;
}
