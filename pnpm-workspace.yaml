# apps/consumers stays out: tests copy those apps away and install the packed library into them.
packages:
  - packages/*
  - apps/*

# So that `pnpm test` and `pnpm storybook` work on a fresh clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
