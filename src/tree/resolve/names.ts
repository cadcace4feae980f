import type { Definition, Description } from '../types.ts';

const SEPARATOR = '::';

/** A name inside a Tcl namespace, with no `::` in front. One that starts with `::` is absolute. */
export function qualify(name: string, namespace: string | undefined): string {
  const whole = namespace && !name.startsWith(SEPARATOR) ? namespace + SEPARATOR + name : name;
  return whole.replace(/^(?:::)+(?=.)/, '');
}

export function qualifiedName({ name, namespace }: Definition | Description): string {
  return qualify(name, namespace);
}

/** Names of one sort compete with each other; those of different sorts never do. */
export type NameSort = 'command' | 'variable' | 'environment' | 'subcommand' | 'other';

const SORTS = new Map<string, NameSort>([
  ['macro', 'command'],
  ['function', 'command'],
  ['proc', 'command'],
  ['command', 'command'],
  ['subcommand', 'subcommand'],
  ['Cfunction', 'command'],
  ['variable', 'variable'],
  ['arrayvar', 'variable'],
  ['arrayentry', 'variable'],
  ['Cvariable', 'variable'],
  ['environment', 'environment'],
]);

/** Whatever its kind, a control sequence is one thing to TeX. */
function sortOf({ kind, name }: Definition | Description): NameSort {
  return name.startsWith('\\') ? 'command' : (SORTS.get(kind) ?? 'other');
}

/** Where the document defines and describes one name. */
export interface Named {
  definitions: Definition[];
  descriptions: Description[];
}

export class Names {
  private readonly sorts = new Map<NameSort, Map<string, Named>>();

  recordOf(node: Definition | Description): Named {
    const sort = sortOf(node);
    let table = this.sorts.get(sort);
    if (!table) this.sorts.set(sort, (table = new Map()));
    const key = sort === 'other' ? `${node.kind} ${qualifiedName(node)}` : qualifiedName(node);
    let named = table.get(key);
    if (!named) table.set(key, (named = { definitions: [], descriptions: [] }));
    return named;
  }

  /** Looks in the namespace in force and then in the global one, as Tcl does. */
  find(sort: NameSort, name: string, namespace?: string): Named | undefined {
    const table = this.sorts.get(sort);
    if (!table) return undefined;
    return table.get(qualify(name, namespace)) ?? table.get(qualify(name, undefined));
  }
}
