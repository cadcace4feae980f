// The library `theorems`: boxes whose title is a name, a number and a description.
import type { Code, Latex } from '../../latex/latex.ts';
import { withSlots } from '../../tex/meanings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, type Tokens } from '../../tex/tokens.ts';
import { keysOfKind } from './definitions.ts';
import type { BoxKeys } from './keys.ts';

function titleOf(keys: BoxKeys, name: Tokens, number: Tokens, description: Tokens): Code[] {
  const settings = keys.current;
  const code = (key: string, standard = ''): Tokens =>
    settings.has(key) ? (settings.tokens(key) ?? []) : tokenize(standard);
  const heading = (settings.string('theorem heading') ?? 'name and number')
    .split(' and ')
    .map((part) => (part === 'name' ? name : number))
    .filter((part) => part.length > 0)
    .flatMap((part, i) => (i > 0 ? ['~', part] : [part]));
  if (description.length === 0) return [...heading, code('terminator sign')];
  const color = settings.tokens('description color');
  const formatter = settings.tokens('description formatter');
  const described = formatter
    ? [...formatter, ...braced(description)]
    : [
        ...(color ? [cs('color'), ...braced(color)] : []),
        ...code('description font'),
        ...code('description opening'),
        ...description,
        ...code('description closing'),
      ];
  const joint = heading.length > 0 ? [code('separator sign', ':'), '\\ '] : [];
  return [...heading, ...joint, braced(described), code('terminator sign')];
}

export function installTheorems(latex: Latex, keys: BoxKeys): void {
  latex.defineCommand('tcb@theorem', ['tokens', 'tokens', 'tokens'], (...parts) =>
    latex.push(...titleOf(keys, ...parts)),
  );
  const kinds = ['optional', 'string', 'tokens', 'tokens', 'string'] as const;
  latex.defineCommand('newtcbtheorem', kinds, (init = [], name, word, written, prefix) => {
    // In the package these keys stand in a definition, so authors double their hashes.
    const shared = withSlots(written, 0);
    const ofKind = keysOfKind(latex, name, [...tokenize('auto counter,'), ...init]);
    const begin = (number: string, description: Tokens, ...more: Code[]): void =>
      latex.push(
        '\\tcolorbox[{',
        shared,
        ',title={\\tcb@theorem',
        braced(word),
        `{${number}}`,
        braced(description),
        '},',
        ...more,
        '}]',
      );
    latex.defineCommand(
      name,
      ['optional', 'optional', 'tokens', 'string'],
      (own = [], short, description, label) => {
        const separator = keys.read(shared).string('label separator') ?? ':';
        const full = `{${prefix}${separator}${label}}`;
        const labelled = label && `,label=${full},tcb@full marker=${full},tcb@marker={${label}},`;
        begin(
          '\\thetcbcounter',
          description,
          'short title=',
          braced(short ?? description),
          `${labelled},`,
          own,
          ofKind,
        );
      },
    );
    latex.defineCommand(`${name}*`, ['optional', 'tokens'], (own = [], description) =>
      begin('', description, own),
    );
    latex.alias(`end${name} end${name}*`, 'endtcolorbox');
  });
  latex.alias(
    'renewtcbtheorem NewTcbTheorem RenewTcbTheorem DeclareTcbTheorem ProvideTcbTheorem',
    'newtcbtheorem',
  );
  latex.defineMacros({
    tcboxmath: '\\@testopt\\tcb@math{}',
    'tcb@math[#1]#2': '\\fbox{$\\displaystyle#2$}',
  });
  latex.alias('tcbhighmath', 'tcboxmath');
}
