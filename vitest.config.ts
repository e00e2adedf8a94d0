import { defineConfig } from 'vitest/config';
import all, { quick, slow } from './vitest.workspace.ts';

export default defineConfig(({ mode }) => ({ test: { projects: { quick, slow }[mode] ?? all } }));
