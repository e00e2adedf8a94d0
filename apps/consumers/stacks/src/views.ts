export const tabs = ['a', 'b', 'c'] as const;
export const panels = { a: 'Panel a', b: 'Panel b', c: 'Panel c' };
