import type { PackageEntry } from '../../latex/binding.ts';
import { commandMacro } from '../../latex/kernel/definitions.ts';
import { extendCommand, patchCommand } from '../../latex/kernel/patching.ts';
import { expandProtected, expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { expandFully } from '../../tex/arguments.ts';
import { cs, END, type Tokens } from '../../tex/tokens.ts';
import { defineLists } from './lists.ts';
import { defineTests, nameReaders } from './tests.ts';

const named = (command: string): string => `\\expandafter${command}\\csname#1\\endcsname`;

const ASSIGNMENTS = {
  'csdef#1': named('\\def'),
  'csedef#1': named('\\edef'),
  'csgdef#1': named('\\gdef'),
  'csxdef#1': named('\\xdef'),
  'cslet#1#2': `${named('\\let')}#2`,
  'letcs#1#2': '\\ifcsdef{#2}{\\expandafter\\let\\expandafter#1\\csname#2\\endcsname}{\\undef#1}',
  'csletcs#1': named('\\letcs'),
  'undef#1': '\\let#1\\etb@undefined',
  'gundef#1': '\\global\\let#1\\etb@undefined',
  'csundef#1': named('\\undef'),
  'csgundef#1': named('\\gundef'),
  'defcounter#1#2': '\\csname c@#1\\endcsname\\numexpr#2\\relax',
  'deflength#1#2': '#1\\glueexpr#2\\relax',
};

const HOOKS = {
  AfterPreamble: '\\AtBeginDocument',
  AtEndPreamble: '\\AddToHook{begindocument/before}',
  AfterEndPreamble: '\\AddToHook{begindocument/end}',
  AfterEndDocument: '\\@gobble',
};

function defineAppending(latex: Latex): void {
  const expansions: Record<string, (code: Tokens) => Tokens> = {
    '': (code) => code,
    g: (code) => code,
    e: (code) => expandFully(latex.engine, code),
    x: (code) => expandFully(latex.engine, code),
    'protected@e': (code) => expandProtected(latex, code),
    'protected@x': (code) => expandProtected(latex, code),
  };
  for (const [form, read] of Object.entries(nameReaders(latex))) {
    for (const [mode, expand] of Object.entries(expansions)) {
      const stem = form === 'cs' ? mode.replace(/.?$/, 'cs$&') : mode;
      for (const end of ['appto', 'preto']) {
        latex.defineCommand(stem + end, [], () => {
          const name = read();
          const [old, more] = [expansionOf(latex, name), expand(latex.read(['tokens'])[0])];
          latex.engine.spend(old.length);
          if (name === END) return;
          latex.setMacro(
            name,
            end === 'appto' ? old.concat(more) : more.concat(old),
            /[gx]$/.test(mode),
          );
        });
      }
    }
  }
}

function definePatching(latex: Latex): void {
  const branch = (succeeded: boolean): void =>
    latex.push(succeeded ? '\\@firstoftwo' : '\\@secondoftwo');
  latex.defineCommand(
    'patchcmd',
    ['optional', 'name', 'tokens', 'tokens'],
    (_prefix, name, search, replacement) => branch(patchCommand(latex, name, search, replacement)),
  );
  latex.defineCommand('pretocmd', ['name', 'tokens'], (name, code) =>
    branch(extendCommand(latex, name, code, 'before')),
  );
  latex.defineCommand('apptocmd', ['name', 'tokens'], (name, code) =>
    branch(extendCommand(latex, name, code, 'after')),
  );
  latex.defineCommand('ifpatchable', ['star', 'name'], (star, name) => {
    const search = star ? [] : latex.read(['tokens'])[0];
    branch(patchCommand(latex, name, search, search));
  });
  latex.defineCommand('robustify', ['name'], (name) => {
    const meaning = latex.engine.meaningOf(name);
    if (meaning?.kind === 'macro') latex.engine.define(name, { ...meaning, protected: true });
  });
  latex.ignore('tracingpatches');
}

function bindEtoolbox(latex: Latex): void {
  for (const verb of ['new', 'renew', 'provide']) {
    const kinds = ['star', 'name', 'optionalString', 'optional', 'tokens'] as const;
    latex.defineCommand(`${verb}robustcmd`, kinds, (star, name, count, first, body) => {
      if (name === END || (verb === 'provide' && latex.isDefined(name))) return;
      latex.engine.define(name, {
        ...commandMacro(body, Number(count) || 0, first, !star),
        protected: true,
      });
    });
  }
  latex.defineMacros({ ...ASSIGNMENTS, ...HOOKS }, { protected: true });
  for (const type of ['num', 'dim', 'glue', 'mu']) {
    const zero = type === 'num' ? '0' : '0pt';
    for (const [mode, define] of Object.entries({ def: 'edef', gdef: 'xdef' })) {
      const macros = {
        [`${type}${mode}#1#2`]: `\\ifundef#1{\\def#1{${zero}}}{}\\${define}#1{\\the\\${type}expr#2\\relax}`,
        [`cs${type}${mode}#1`]: named(`\\${type}${mode}`),
      };
      latex.defineMacros(macros, { protected: true });
    }
  }
  latex.defineMacros({
    'protected@csedef#1': named('\\protected@edef'),
    'protected@csxdef#1': named('\\protected@xdef'),
    'expandonce#1': '\\unexpanded\\expandafter{#1}',
    'csexpandonce#1': named('\\expandonce'),
    'protecting#1': '\\unexpanded{#1}',
  });
  latex.defineExpandable('csuse', ['string'], (name) => (latex.isDefined(name) ? [cs(name)] : []));
  defineTests(latex);
  defineLists(latex);
  defineAppending(latex);
  definePatching(latex);
}

export const etoolbox: PackageEntry = {
  files: 'etoolbox.sty',
  state: 'bound',
  isRealForPackages: true,
  // The real ones rebuild a macro from its \meaning, which a built-in command does not have.
  amend: definePatching,
  binding: bindEtoolbox,
  signs: { isUsual: true },
};
