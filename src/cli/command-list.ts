import type { Flags } from './arguments.ts';

export interface Command {
  run(args: string[]): Promise<number>;
  HELP?: string;
  FLAGS?: Flags;
}

/** Any other first word is a file to convert. */
export const COMMANDS = new Map<string, () => Promise<Command>>([
  ['check', () => import('./check.ts')],
  ['preview', () => import('./preview.ts')],
  ['site', () => import('./site.ts')],
  ['extract', () => import('./extract.ts')],
  ['guards', () => import('./guards.ts')],
  ['backport', () => import('./backport.ts')],
  ['lgrind', () => import('./lgrind.ts')],
]);
