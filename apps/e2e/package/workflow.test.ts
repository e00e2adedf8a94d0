import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { integration } from '../../../vitest.workspace.ts';
import { fromRoot } from 'tooling/fromRoot';

const workflow = readFileSync(fromRoot('.github/workflows/ci.yml'), 'utf8');

test('the workflow has a job for each integration project', () => {
  const projects = integration().map((project) => project.test.name);
  expect(workflow.match(/(?<=, project: )[\w-]+/g)).toEqual(projects);
});
