// Reads sidehead.json, and holds it to the published schema.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { VFile } from 'vfile';
import { packagePath } from '../package-root.ts';
import { isWithin, realPath } from '../read/files/locate.ts';
import { causeOf } from '../read/input/bytes.ts';
import { decode } from '../read/input/decode.ts';
import { nearest } from '../slips.ts';
import { BUILT_IN_THEMES } from '../theme/load.ts';
import type { Config } from './config.ts';
import { UsageError } from './usage-error.ts';

/** The part of JSON Schema that the schema uses. */
interface Schema {
  type: 'object' | 'array' | 'string' | 'boolean' | 'integer';
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  enum?: string[];
  pattern?: string;
  examples?: string[];
}

const TYPES = {
  object: 'an object',
  array: 'a list',
  string: 'a string',
  boolean: 'true or false',
  integer: 'a whole number',
};
const PATH_OPTIONS = new Set([
  'theme',
  'include',
  'texmf',
  'fallback-font',
  'lgrindef',
  'translation',
  'substitutions',
]);

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : value === null ? 'null' : typeof value;
}

/** Gives the first thing that is wrong. */
function faultIn(value: unknown, schema: Schema, key: string): string | undefined {
  const named = key ? `"${key}"` : 'it';
  if (typeOf(value) !== schema.type) return `${named} must be ${TYPES[schema.type]}`;
  if (schema.enum?.includes(value as string) === false)
    return `${named} must be one of ${schema.enum.join(', ')}`;
  if (schema.pattern && !new RegExp(schema.pattern).test(value as string))
    return `${named} must be like "${schema.examples?.[0]}"`;
  const { items, properties, required = [] } = schema;
  if (items)
    return (value as unknown[])
      .map((item, i) => faultIn(item, items, `${key}[${i}]`))
      .find(Boolean);
  if (!properties) return undefined;
  const fields = value as Record<string, unknown>;
  const faults = [...new Set([...Object.keys(fields), ...required])].map((name) => {
    const inner = key ? `${key}.${name}` : name;
    if (Object.hasOwn(properties, name))
      return faultIn(fields[name], properties[name] as Schema, inner);
    const near = nearest(name, Object.keys(properties));
    return `there is no key "${inner}"${near ? `; did you mean "${near}"?` : ''}`;
  });
  return faults.find(Boolean);
}

/** The file comes with a repository, so it may reach no further than the repository's documents. */
function pathIn(folder: string, name: string, key: string): string {
  const path = resolve(folder, name);
  let existing = path;
  while (realPath(existing) === undefined && dirname(existing) !== existing)
    existing = dirname(existing);
  if (!isWithin(realPath(folder) ?? folder, realPath(existing) ?? path))
    throw new SyntaxError(`"${key}" leads out of the file's folder; give it on the command line`);
  const way = relative('.', path);
  return way.startsWith('.') ? way : `./${way}`;
}

function asOnCommandLine(options: Record<string, unknown>, folder: string): Config['options'] {
  const entries = Object.entries(options).map(([name, value]) => {
    const one = (item: unknown): string => {
      const isWord =
        name === 'theme'
          ? BUILT_IN_THEMES.includes(String(item))
          : name === 'texmf' && item === 'none';
      return PATH_OPTIONS.has(name) && !isWord
        ? pathIn(folder, String(item), `options.${name}`)
        : String(item);
    };
    return [
      name,
      typeof value === 'boolean' ? value : Array.isArray(value) ? value.map(one) : one(value),
    ];
  });
  return Object.fromEntries(entries);
}

export function readConfig(path: string): Config {
  const folder = dirname(path);
  const schema = JSON.parse(readFileSync(packagePath('schema/sidehead.schema.json'), 'utf8'));
  try {
    const value = JSON.parse(decode(readFileSync(path), { file: new VFile() }).text);
    const fault = faultIn(value, schema, '');
    if (fault) throw new SyntaxError(fault);
    const output = value.output && pathIn(folder, value.output, 'output');
    return { ...value, folder, output, options: asOnCommandLine(value.options ?? {}, folder) };
  } catch (error) {
    const cause = error instanceof SyntaxError ? error.message : causeOf(error);
    throw new UsageError(`${relative('.', path)}: ${cause}`);
  }
}
