import mdx from '@mdx-js/rollup';
import tailwind from '@tailwindcss/vite';

export default { plugins: [mdx(), tailwind()] };
