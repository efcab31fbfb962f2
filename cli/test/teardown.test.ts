import { expect, test } from 'vitest';
import { Teardown } from '../src/run/teardown.ts';

function addSteps(teardown: Teardown, done: string[]) {
  teardown.add(async () => done.push('first'));
  teardown.add(() => Promise.reject(new Error('It would not close.')));
  teardown.add(async () => done.push('last'));
  return {};
}

test('a step that fails does not keep the others from running, and each runs once', async () => {
  const done: string[] = [];
  const running = await Teardown.around(async (teardown) => addSteps(teardown, done));

  await expect(running.close()).rejects.toThrow('It would not close.');
  await expect(running.close()).rejects.toThrow('It would not close.');
  expect(done).toEqual(['last', 'first']);
});

test('a start that fails is undone, and its own cause is what is told', async () => {
  const done: string[] = [];
  const starting = Teardown.around(async (teardown) => {
    addSteps(teardown, done);
    throw new Error('It would not start.');
  });

  await expect(starting).rejects.toThrow('It would not start.');
  expect(done).toEqual(['last', 'first']);
});
