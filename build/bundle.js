// Bundles the command into dist/lib. Loading a few CommonJS files is several times faster than
// resolving a hundred ES modules, and lets V8 cache their code.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, transform } from 'esbuild';
import { bundleLibraries, fileOf, LIBRARIES } from './libraries.js';
import { inputsOf, writeLicenses } from './licenses.js';
import { asCommonJs, moduleText } from './module-text.js';
import { onDemand, requiredOnDemand } from './on-demand.js';
import { COMPACT, SHARED } from './options.js';
import { PACKED_PACKAGES, packLanguages } from './packed.js';
import { rareBindings } from './rare-bindings.js';

const FOLDER = 'dist/lib';

/** The sources are split at each `import()`, so that a run reads only the stages that it needs. */
async function bundleSources() {
  const result = await build({
    ...SHARED,
    format: 'esm',
    splitting: true,
    define: { 'import.meta.url': 'importMetaUrl' },
    entryPoints: {
      cli: 'src/cli/main.ts',
      commands: 'src/cli/commands.ts',
      progress: 'src/progress.ts',
      worker: 'src/cli/worker.ts',
    },
    outdir: FOLDER,
    external: LIBRARIES,
    plugins: [onDemand, rareBindings],
  });
  await Promise.all(
    result.outputFiles.map(async ({ path, text }) => {
      const { code } = await transform(asCommonJs(requiredOnDemand(text)), COMPACT);
      writeFileSync(join(FOLDER, basename(path)), moduleText(code));
    }),
  );
  return inputsOf(result);
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const inputs = await Promise.all([bundleSources(), bundleLibraries()]);
packLanguages();
writeLicenses([...inputs.flat(), ...PACKED_PACKAGES], 'dist/LICENSES.txt');

const files = JSON.stringify(LIBRARIES.map((name) => [name, fileOf(name)]));
const loader = readFileSync('build/runtime/load.cjs', 'utf8');
writeFileSync('dist/load.cjs', loader.replace('BUNDLED_LIBRARIES', files));

const start = (file) => `const { load, tuneAsWorkGoesOn } = require('./load.cjs');

tuneAsWorkGoesOn(load('progress.js'));
load('${file}');
`;
// The installed command is CommonJS, which spares it the start of Node's ES module loader.
writeFileSync('dist/cli.cjs', `#!/usr/bin/env node\n${start('cli.js')}`, { mode: 0o755 });
writeFileSync('dist/worker.cjs', start('worker.js'));
writeFileSync('dist/cli.js', "import './cli.cjs';\n");
