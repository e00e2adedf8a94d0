/** A small project, by file name. */
export const files: Record<string, string> = {
  'App.tsx':
    "import { Cart } from './Cart';\n\nexport function App() {\n  return <Cart items={[]} />;\n}\n",
  'Cart.tsx':
    "import { total } from './prices';\n\nexport function Cart({ items }) {\n  return <p>{total(items)}</p>;\n}\n",
  'prices.ts':
    'export const total = (items) =>\n  items.reduce((sum, item) => sum + item.price, 0);\n',
  'prices.test.ts': "test('an empty cart is free', () => {\n  expect(total([])).toBe(0);\n});\n",
  'theme.css': ':root {\n  color-scheme: light dark;\n}\n',
  'index.html': '<!doctype html>\n<div id="root"></div>\n',
  'package.json': '{\n  "name": "shop",\n  "private": true\n}\n',
  'README.md': '# Shop\n\nA cart that adds up.\n',
};
