import { execFileSync } from 'node:child_process';

const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck'];
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { stdio: 'inherit' });
