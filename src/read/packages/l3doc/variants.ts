// The names of a description, a line for each function and one for all its variants.
import type { Options } from '../doc/elements.ts';
import { formsOf } from './names.ts';

export interface NameLine {
  /** Each in full. */
  names: string[];
  /** For variants: what they share, and their signatures as `:(Vn|on)`. */
  compact?: { stem: string; signatures: string };
}

const SIGNATURE = /^(\\.+):([A-Za-z]*)$/;

/** What a function has in common with its variants. */
function familyKey(name: string): string {
  const [, stem = name, signature = ''] = SIGNATURE.exec(name) ?? [];
  return `${stem}:${signature.replace(/c/g, 'N').replace(/[oVvfex]/g, 'n')}`;
}

export function nameLines(written: readonly string[], options: Options): NameLine[] {
  const families = new Map<string, string[]>();
  for (const name of new Set(written)) {
    families.set(familyKey(name), [...(families.get(familyKey(name)) ?? []), name]);
  }
  return [...families.values()].flatMap(([first = '', ...variants]) =>
    formsOf(first, options).flatMap((name, form): NameLine[] => {
      if (variants.length === 0) return [{ names: [name] }];
      const list = variants.map((variant) => SIGNATURE.exec(variant)?.[2]).join('|');
      const branches = name.endsWith('TF') && !first.endsWith('TF') ? 'TF' : '';
      const compact = {
        stem: SIGNATURE.exec(name)?.[1] ?? name,
        signatures: `:${variants.length > 1 ? `(${list})` : list}${branches}`,
      };
      const names = variants.map((variant) => formsOf(variant, options)[form] as string);
      return [{ names: [name] }, { names, compact }];
    }),
  );
}
