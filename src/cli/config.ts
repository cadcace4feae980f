// Finds a project's sidehead.json. schema/sidehead.schema.json says what it may hold.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readConfig } from './config-file.ts';

export const CONFIG_NAME = 'sidehead.json';

export interface Config {
  /** The absolute path of the file's folder, at which its paths and patterns start. */
  folder: string;
  title?: string;
  description?: string;
  output?: string;
  order?: string[];
  groups?: { title: string; documents: string[] }[];
  exclude?: string[];
  logo?: string;
  repository?: string;
  branch?: string;
  sourceUrl?: string;
  baseUrl?: string;
  /** By the names of the flags, and as the command line would give them. */
  options?: Record<string, string | boolean | string[]>;
}

/** The folder and those above it, up to the top of its git repository; or itself, if it is in none. */
export function foldersUpToRepository(folder: string): string[] {
  const folders: string[] = [];
  for (let at = resolve(folder); !folders.includes(at); at = dirname(at)) {
    folders.push(at);
    if (existsSync(join(at, '.git'))) return folders;
  }
  return folders.slice(0, 1);
}

/** That of a folder that the command line names, or else that of the current folder. */
export function findConfig(names: readonly string[] = []): Config {
  const named = names.slice(0, 1).filter((name) => existsSync(`${name}/.`) && name !== '');
  const folder = [...named, '.']
    .flatMap(foldersUpToRepository)
    .find((one) => existsSync(join(one, CONFIG_NAME)));
  return folder ? readConfig(join(folder, CONFIG_NAME)) : { folder: process.cwd() };
}
