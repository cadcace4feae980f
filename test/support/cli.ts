import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const CLI = resolve(import.meta.dirname, '../../dist/cli.cjs');

/** A folder with these files, removed after the test, and the built command run inside it. */
export function workspace(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'sidehead-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const path = (name = '') => join(root, name);
  const write = (name, content) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    write,
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    bytes: (name) => fs.readFileSync(path(name)),
    list: (name) => fs.readdirSync(path(name)).sort(),
    run: (args, { input = '', env = {} } = {}) =>
      spawnSync(process.execPath, [CLI, ...args], {
        cwd: root,
        input,
        encoding: 'utf8',
        maxBuffer: Infinity,
        env: { ...process.env, ...env },
      }),
    /** Starts `sidehead preview`, and gives its address. */
    async preview(...args) {
      const server = spawn(process.execPath, [CLI, 'preview', ...args], { cwd: root });
      onTestFinished(() => void server.kill());
      const [said] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
      const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(said)) ?? [];
      if (!address) throw new Error(`the preview did not start: ${said}`);
      return new URL(address);
    },
  };
}

export function article(body, preamble = '') {
  return `\\documentclass{article}${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
}

export function markdownPage(name, body = 'It does one thing.', section = 3) {
  return `% ${name}(${section}) 1.0 | Pond Library\n\n# NAME\n\n${name} - a part of the pond\n\n# DESCRIPTION\n\n${body}\n`;
}
