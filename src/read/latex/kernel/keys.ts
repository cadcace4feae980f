// The kernel's own interface to keys, and l3keys2e's. Both stand on expl3's.
import { call } from '../../expl3/framework/code.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, type Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';

export function installKeys(latex: Latex): void {
  const forFamily = (name: string, family: Tokens | undefined, ...rest: Tokens[]): void =>
    latex.push(call(cs(name), family ?? [cs('@currname')], ...rest));
  const kinds = ['optional', 'tokens'] as const;
  latex.defineCommand('DeclareKeys', kinds, (family, list) =>
    forFamily('keys_define:nn', family, list),
  );
  latex.defineCommand('SetKeys', kinds, (family, list) => forFamily('keys_set:nn', family, list));
  latex.defineCommand('DeclareUnknownKeyHandler', kinds, (family, body) => {
    const handler = cs(`${latex.string(family ?? '\\@currname')}@unknown@handler`);
    latex.run('\\protected\\long\\def', [handler], '#1#2', braced(body));
    const calling = [cs('exp_args:NV'), handler, cs('l_keys_key_str'), ...tokenize('{#1}')];
    forFamily('keys_define:nn', family, call(tokenize('unknown.code:n='), calling));
  });
  latex.defineCommand('ProcessKeyOptions', ['optional'], (family) =>
    forFamily('__keys_options:n', family),
  );
  latex.defineCommand('ProcessKeysOptions', ['tokens'], (family) =>
    forFamily('__keys_options:n', family),
  );
  latex.defineCommand('ProcessKeysPackageOptions', ['tokens'], (family) =>
    forFamily('__keys_local_options:n', family),
  );
}
