// The kernel's own interface to keys.
import { tokenize } from '../../tex/source.ts';
import { braced, cs, sourceText, type Tokens } from '../../tex/tokens.ts';
import { defineKey, defineKeyDefault, familyOf, HANDLER } from '../key-families.ts';
import { processKeyOptions, setKeys, type Family } from '../key-families.ts';
import { keyValues } from '../key-values.ts';
import type { Latex } from '../latex.ts';
import { commandMacro } from './definitions.ts';
import { optionState } from './options.ts';

function declareProperty(latex: Latex, family: Family, spelt: string, value: Tokens): void {
  const dot = spelt.lastIndexOf('.');
  const key = spelt.slice(0, Math.max(dot, 0)).trim();
  const property = spelt.slice(dot + 1).split(':')[0];
  switch (property) {
    case 'code':
      return defineKey(latex, family, key, value);
    case 'store':
    case 'tl_set':
      if (value[0] !== undefined && !latex.isDefined(value[0])) latex.setMacro(value[0], []);
      return defineKey(latex, family, key, [cs('def'), ...value, ...tokenize('{#1}')]);
    case 'if':
    case 'ifnot': {
      const flag = sourceText(value);
      if (!latex.isDefined(`if${flag}`)) latex.defineFlags(flag);
      const state = property === 'if' ? '#1' : '\\csname if#1\\endcsname false\\else true\\fi';
      return defineKey(
        latex,
        family,
        key,
        tokenize(`\\csname ${flag}${state}\\endcsname`),
        tokenize('true'),
      );
    }
    case 'meta':
      return defineKey(latex, family, key, [
        ...tokenize(`\\SetKeys[${family.slice(PREFIX.length + 1, -1)}]`),
        ...braced(value),
      ]);
    case 'default':
      return defineKeyDefault(latex, family, key, value);
    case 'initial':
      return latex.run([cs(family + key)], braced(value));
    default:
      // A key whose meaning needs expl3 is accepted, and does nothing.
      if (!latex.isDefined(family + key)) defineKey(latex, family, key, []);
  }
}

const PREFIX = 'keys';

export function installKeys(latex: Latex): void {
  const family = (name = optionState(latex).current?.name ?? ''): Family => familyOf(name, PREFIX);
  const kinds = ['optionalString', 'tokens'] as const;
  latex.defineCommand('DeclareKeys', kinds, (name, list) => {
    for (const { key, value = [] } of keyValues(list))
      declareProperty(latex, family(name), key, value);
  });
  latex.defineCommand('DeclareUnknownKeyHandler', kinds, (name, code) =>
    latex.engine.define(family(name) + HANDLER, commandMacro(code, 2)),
  );
  latex.defineCommand('SetKeys', kinds, (name, list) => setKeys(latex, [family(name)], list));
  latex.defineCommand('ProcessKeyOptions', ['optionalString'], (name) =>
    processKeyOptions(latex, [family(name)]),
  );
}
