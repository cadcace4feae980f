// All of the command as one list of declarations. esbuild gives each a name that nothing shadows.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { LIBRARIES } from '../libraries.js';
import { inputsOf } from '../licenses.js';
import { SHARED } from '../options.js';

const LATER_IMPORT = /(?<!typeof )\bimport\('([^']+)'\)(?!\.[A-Z])/g;
const NAMESPACE = /^var (\w+) = \{\};\n__export\(\1, \{\n([^}]*)\}\);$/gm;
/** An `import()` of this and a number stands for the module that is exported as `m` and that number. */
export const MODULE_PREFIX = 'module:';

/** Gives the sources that have an `import()`, each naming its place in `modules`. */
function numberImports(folder, modules) {
  const sources = new Map();
  for (const file of readdirSync(folder, { recursive: true }).sort()) {
    if (!file.endsWith('.ts')) continue;
    const path = resolve(folder, file);
    const text = readFileSync(path, 'utf8');
    const numbered = text.replace(LATER_IMPORT, (whole, from) => {
      if (LIBRARIES.includes(from) || from.startsWith('node:')) return whole;
      const target = from.startsWith('.') ? join(dirname(path), from) : from;
      if (!modules.includes(target)) modules.push(target);
      return `import('${MODULE_PREFIX}${modules.indexOf(target)}')`;
    });
    if (numbered !== text) sources.set(path, numbered);
  }
  return sources;
}

/** The `entries` are exported first, as `m0` and so on. */
export async function flatBundle(folder, entries) {
  const modules = entries.map((entry) => resolve(folder, entry));
  const sources = numberImports(folder, modules);
  const paths = [...sources.keys()].map((path) => path.replace(/[^\w/]/g, '.'));
  const numbered = {
    name: 'numbered-imports',
    setup(bundler) {
      bundler.onLoad({ filter: new RegExp(paths.join('|')) }, ({ path }) =>
        sources.has(path) ? { contents: sources.get(path), loader: 'ts' } : undefined,
      );
    },
  };
  const exports = modules.map((path, i) => `export * as m${i} from ${JSON.stringify(path)};`);
  const result = await build({
    ...SHARED,
    format: 'esm',
    define: { 'import.meta.url': 'importMetaUrl' },
    stdin: { contents: exports.join('\n'), resolveDir: '.' },
    external: [...LIBRARIES, `${MODULE_PREFIX}*`],
    plugins: [numbered],
  });
  // No module exports a variable that changes, so a namespace needs no getters.
  const text = result.outputFiles[0].text.replace(
    NAMESPACE,
    (_, name, fields) => `var ${name} = {${fields.replaceAll('() => ', '')}};`,
  );
  return { text, inputs: inputsOf(result) };
}
