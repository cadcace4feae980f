// Bundles the command, with a part for each source file. The step `cache` then arranges it for speed.
import { writeFileSync } from 'node:fs';
import { bundleLibraries } from './libraries.js';
import { writeLicenses } from './licenses.js';
import { analyseCommand, writeCommand } from './link/command.js';
import { partsByFile } from './link/parts.js';
import { PACKED_PACKAGES, packLanguages } from './packed.js';

const [{ program, inputs }, libraries] = await Promise.all([analyseCommand(), bundleLibraries()]);
await writeCommand(program, partsByFile(program));
packLanguages();
writeLicenses([...inputs, ...libraries, ...PACKED_PACKAGES], 'dist/LICENSES.txt');

const start = (file) => `require('./load.cjs').start('${file}');\n`;
// The installed command is CommonJS, which spares it the start of Node's ES module loader.
writeFileSync('dist/cli.cjs', `#!/usr/bin/env node\n${start('cli/main.ts')}`, { mode: 0o755 });
writeFileSync('dist/worker.cjs', start('cli/worker.ts'));
writeFileSync('dist/cli.js', "import './cli.cjs';\n");
