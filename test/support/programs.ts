import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { test } from 'vitest';

/** The full path of a program on PATH. */
export function findProgram(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/** Like `test`, but skips with its reason when a program is absent. CI lets none skip. */
export function testWith(...programs) {
  const missing = programs.filter((name) => !findProgram(name)).join(' and ');
  return (title, body) =>
    test(title, (context) => {
      if (missing && process.env.SIDEHEAD_REQUIRE_PROGRAMS) throw new Error(`${missing} is absent`);
      context.skip(missing !== '', `needs ${missing}`);
      return body(context);
    });
}

export const sharedDocuments = resolve(import.meta.dirname, '../../../shared/documents');

/** Like `test`, but skips when the folder of other people's documents is not beside the project. */
export function testWithShared(title, body) {
  test(title, (context) => {
    context.skip(!existsSync(sharedDocuments), 'needs ../shared');
    return body(context);
  });
}
