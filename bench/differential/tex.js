import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Typesets a document with the real LaTeX of an engine. Gives its log, and the file said.txt. */
export function runTex(engine, source) {
  const folder = mkdtempSync(join(tmpdir(), 'sidehead-tex-'));
  const read = (name) =>
    existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '';
  const program = engine.replace('tex', 'latex');
  try {
    writeFileSync(join(folder, 'test.tex'), source);
    const { error, status } = spawnSync(program, ['-interaction=batchmode', 'test.tex'], {
      cwd: folder,
      timeout: 60_000,
      env: { ...process.env, max_print_line: '100000' },
    });
    if (error?.code === 'ENOENT') throw new Error(`${program} is not installed`);
    return { status, log: read('test.log'), said: read('said.txt') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
