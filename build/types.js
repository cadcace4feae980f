// Writes the type declarations, and keeps those that the public API refers to.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const FOLDER = 'dist/types';
const RELATIVE_IMPORT = /(?:from |import ?\(?)['"](\.[^'"]*)\.[jt]s['"]/g;

const all = mkdtempSync(join(tmpdir(), 'sidehead-types-'));
const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', all];
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { stdio: 'inherit' });

rmSync(FOLDER, { recursive: true, force: true });
const needed = new Set(['index.d.ts']);
for (const file of needed) {
  cpSync(join(all, file), join(FOLDER, file));
  for (const [, path] of readFileSync(join(all, file), 'utf8').matchAll(RELATIVE_IMPORT)) {
    needed.add(join(dirname(file), `${path}.d.ts`));
  }
}
rmSync(all, { recursive: true });
