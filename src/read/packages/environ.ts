import type { PackageEntry } from '../latex/binding.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import { readEnvironmentBody } from '../latex/kernel/open-environments.ts';
import type { Latex } from '../latex/latex.ts';
import { braced, cs, trimSpaces, type Tokens } from '../tex/tokens.ts';
import { bindTrimspaces } from './trimspaces.ts';

function bindEnviron(latex: Latex): void {
  let bodyName = cs('BODY');
  let finalCode: Tokens = [cs('ignorespacesafterend')];
  latex.defineCommand('environbodyname', ['name'], (name) => void (bodyName = name));
  latex.defineCommand('environfinalcode', ['tokens'], (code) => void (finalCode = code));
  latex.defineCommand('env@collect', ['name', 'tokens'], (name, code) => {
    latex.setMacro(name, trimSpaces(readEnvironmentBody(latex)));
    latex.push(code);
  });
  for (const name of ['Collect@Body', 'collect@body']) {
    latex.defineCommand(name, ['tokens'], (code) =>
      latex.push(code, braced(readEnvironmentBody(latex))),
    );
  }
  const kinds = ['string', 'optionalString', 'optional', 'tokens', 'optional'] as const;
  for (const command of ['NewEnviron', 'RenewEnviron']) {
    latex.defineCommand(command, kinds, (name, count, first, code, final) => {
      const body = [cs('env@collect'), bodyName, ...braced(code)];
      latex.engine.define(name, commandMacro(body, Number(count) || 0, first));
      latex.setMacro(`end${name}`, final ?? finalCode);
    });
  }
  bindTrimspaces(latex);
}

export const environ: PackageEntry = {
  files: 'environ.sty',
  state: 'stand-in',
  binding: bindEnviron,
};
