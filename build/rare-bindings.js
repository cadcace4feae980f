// Most documents use few of the bindings, and loading all would be a tenth of a short run. So in the
// command, the registry has only the data of the rarer entries, and their code is a chunk of its own.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { LIBRARIES } from './libraries.js';
import { MARK } from './on-demand.js';
import { SHARED } from './options.js';

/** What manual pages, documented sources and listings are likely to load. */
const COMMON =
  /\b(?:article|manpage|cprog|doc|ltxdoc|tclldoc|xdoc2|lgrind|makeidx|multicol|amsmath|amssymb|hyperref|url|color|graphicx|inputenc|fontenc|verbatim|shortvrb|array|longtable|docidx2e|nameref|etoolbox|keyval|kvoptions|kvsetkeys|iftex|ltxcmds|infwarerr|pdftexcmds)\.(?:sty|cls)/;
const RARE = 'rare-bindings';
const EXPORTS = /^export \{([^}]+)\} from ('[^']+');$/gm;

async function entriesOf(path) {
  const { outputFiles } = await build({
    ...SHARED,
    entryPoints: [path],
    format: 'cjs',
    external: LIBRARIES,
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(path).href) },
  });
  const module = {};
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(path));
  return module.exports;
}

/** A value as source. Only the functions `binding` and `amend` can wait; for any other this throws. */
function sourceOf(value, access) {
  if (typeof value === 'function') {
    if (!/\["(?:binding|amend)"\]$/.test(access))
      throw new TypeError(`${access} is needed at once`);
    return `(latex, options) => rare().${access}(latex, options)`;
  }
  if (value instanceof RegExp || value === undefined) return String(value);
  if (typeof value !== 'object') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((each, i) => sourceOf(each, `${access}[${i}]`))}]`;
  if (Object.getPrototypeOf(value) !== Object.prototype)
    throw new TypeError(`${access} is no data`);
  const field = ([key, each]) =>
    `${JSON.stringify(key)}: ${sourceOf(each, `${access}[${JSON.stringify(key)}]`)}`;
  return `{${Object.entries(value).map(field)}}`;
}

/** The lines that stand for an export's entries without their code, if that can wait. */
function deferred(names, entries) {
  const all = names.flatMap((name) => entries[name]);
  if (all.some(({ files, parts }) => COMMON.test(`${files} ${parts}`))) return undefined;
  try {
    return names
      .map((name) => `export const ${name} = ${sourceOf(entries[name], name)};`)
      .join('\n');
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return undefined;
  }
}

export const rareBindings = {
  name: RARE,
  setup(bundler) {
    const rare = { contents: '', loader: 'ts' };
    bundler.onLoad({ filter: /[/\\]packages[/\\]registry\.ts$/ }, async ({ path }) => {
      const entries = await entriesOf(path);
      rare.resolveDir = dirname(path);
      const registry = readFileSync(path, 'utf8').replace(EXPORTS, (line, list) => {
        const data = deferred(list.match(/\w+(?=\s*(?:,|$))/g), entries);
        if (data) rare.contents += `${line}\n`;
        return data ?? line;
      });
      return {
        contents: `const rare = () => ${MARK}(import('${RARE}'));\n${registry}`,
        loader: 'ts',
      };
    });
    bundler.onResolve({ filter: /^rare-bindings$/ }, () => ({ path: RARE, namespace: RARE }));
    bundler.onLoad({ filter: /./, namespace: RARE }, () => rare);
  },
};
