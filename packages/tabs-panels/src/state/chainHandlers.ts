import type { SyntheticEvent } from 'react';

type Handler = (event: SyntheticEvent) => void;

/** The user's handler runs first, and `preventDefault` keeps the kit's from running. */
export function chainHandlers(user: object, kit: object): Record<string, Handler> {
  const chained: Record<string, Handler> = {};
  for (const [name, kitHandler] of Object.entries(kit)) {
    const userHandler: Handler | undefined = Reflect.get(user, name);
    chained[name] = (event) => {
      userHandler?.(event);
      if (!event.defaultPrevented) kitHandler(event);
    };
  }
  return chained;
}
