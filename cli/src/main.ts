#!/usr/bin/env node
import module from 'node:module';
import { codeOf, messageOf } from '@sightline/base/system-errors';
import { createProgram } from './program.ts';

// Shortens every start after the first. Node 20 lacks it. It is written only at exit, because
// writing blocks the process for seconds on a busy disk, which would cost a server its leases.
module.enableCompileCache?.();

// A reader such as `head` may leave early, which is no reason to stop halfway.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}
