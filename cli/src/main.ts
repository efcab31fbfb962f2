#!/usr/bin/env node
import module from 'node:module';
import { codeOf, messageOf } from '@sightline/core/system-errors';
import { createProgram } from './program.ts';

// Shortens every start after the first. Node 20 lacks it.
module.enableCompileCache?.();

// A reader such as `head` may leave early, which is no reason to stop halfway.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
  // Node writes the cache at exit, which a server that is killed never reaches.
  module.flushCompileCache?.();
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}
