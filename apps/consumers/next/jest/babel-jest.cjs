const presets = [
  ['@babel/preset-env', { targets: { node: 'current' } }],
  ['@babel/preset-react', { runtime: 'automatic' }],
];

module.exports = {
  testEnvironment: 'jsdom',
  testMatch: ['**/*.test.jsx'],
  transform: { '\\.jsx?$': ['babel-jest', { presets }] },
};
