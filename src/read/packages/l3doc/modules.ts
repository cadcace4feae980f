// The index files a name under its module: `\tl_set:Nn` and `\l_tmpa_tl` under "tl commands".
import type { IndexKey } from '../../../tree/types.ts';

const MARKS: Readonly<Record<string, string>> = { q: 'quark', s: 'scan' };

function moduleOf(name: string): string {
  if (name.includes('@') && !name.includes('_')) return 'TeX';
  const [, scope, first = '', rest = ''] =
    /^\\(?:([clgqs])_)?_{0,2}([a-zA-Z]+)(.*)/.exec(name) ?? [];
  if (!scope) return /^(?:_[a-zA-Z]|:)/.test(rest) ? first : '';
  // A variable of two words has no module of its own, only a type.
  const later = rest.split('_').slice(1);
  if (later.length > 1 || name.includes('__')) return first;
  return MARKS[scope] ?? later[0] ?? '';
}

/** `module` may be empty, for the main index. */
export function moduleHeading(name: string, module = moduleOf(name)): IndexKey[] {
  if (!module) return [];
  const owner = module === 'TeX' ? 'TeX and LaTeX2ε' : module;
  const value = `${owner}${name.includes('__') ? ' internal' : ''} commands:`;
  return [{ sort: value, shown: [{ type: 'text', value }] }];
}
