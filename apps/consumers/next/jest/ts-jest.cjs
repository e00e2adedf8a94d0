const tsconfig = {
  jsx: 'react-jsx',
  module: 'commonjs',
  rootDir: '.',
  strict: true,
  types: ['jest'],
};

module.exports = {
  testEnvironment: 'jsdom',
  testMatch: ['**/*.test.tsx'],
  transform: { '\\.tsx$': ['ts-jest', { tsconfig }] },
};
