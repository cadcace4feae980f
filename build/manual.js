// Sidehead typesets its own manual page, with the bundle that was just built.
import { execFileSync } from 'node:child_process';

const command = ['dist/cli.js', 'docs/sidehead.1.md', '--strict', '-o', 'dist/sidehead.1'];
execFileSync(process.execPath, command, { stdio: 'inherit' });
