// Builds dashboard.html for development, where Strict Mode and React's warnings are on.
import { transformAsync } from '@babel/core';

const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  transform: (code, filename) =>
    /\/(dashboard|data-panels)\/.*x$|useLastShown/.test(filename)
      ? transformAsync(code, {
          filename,
          parserOpts: { plugins: ['jsx', 'typescript'] },
          // The build fails if the compiler has to skip a component.
          plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
        })
      : undefined,
};

const react18 = {
  find: /^(react|react-dom)(\/.*)?$/,
  replacement: `${process.env.REACT_18_MODULES}/$1$2`,
};

export default ({ mode }) => ({
  base: './',
  define: { 'process.env.NODE_ENV': '"development"' },
  plugins: mode === 'compiler' ? [reactCompiler] : [],
  resolve: { alias: mode === 'react-18' ? [react18] : [] },
  build: { outDir: `dist/${mode}`, minify: false, rolldownOptions: { input: 'dashboard.html' } },
});
