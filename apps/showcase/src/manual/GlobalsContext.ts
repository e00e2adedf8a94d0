import { createContext } from 'react';

export interface Globals {
  theme?: string;
  direction?: string;
}

/** The choices in the toolbar. */
export const GlobalsContext = createContext<Globals>({});
