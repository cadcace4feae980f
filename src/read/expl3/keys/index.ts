// l3keys: defining and setting keys.
import { cs, type Token, type Tokens } from '../../tex/tokens.ts';
import { clistItems, COMMA } from '../clist/items.ts';
import { joined } from '../framework/code.ts';
import { runSteps } from '../framework/steps.ts';
import type { Module } from '../framework/table.ts';
import { allocate } from '../numbers/registers.ts';
import { EMPTY_PROP } from '../prop/store.ts';
import { codeOfOptions } from './options.ts';
import { defineKeys } from './properties.ts';
import { codeOfKeys, type Selection } from './setting.ts';
import { keyAt, moduleName, pathOf, type Key } from './tree.ts';

export const declare: Module = (define, x) => {
  const named = (module: Tokens): string => moduleName(x, module);
  const keyOf = (module: Tokens, key: Tokens): string => pathOf(named(module), x.text(key));
  function* selected(
    module: Tokens,
    list: Tokens,
    selection: Selection,
    rest?: Token,
  ): Generator<Tokens> {
    yield* codeOfKeys(x, named(module), list, selection);
    if (rest !== undefined) x.set(rest, joined(selection.leftOver, [COMMA]));
  }
  const set = (
    module: Tokens,
    list: Tokens,
    which: Partial<Selection>,
    rest?: Token,
    root?: Tokens,
  ): void =>
    runSteps(
      x,
      selected(module, list, { ...which, root: root && named(root), leftOver: [] }, rest),
    );
  const described = ({ action }: Key): string =>
    action && 'body' in action ? x.text(action.body) : `(${action?.kind})`;

  define.variables({
    'l_keys_path_str l_keys_key_str l_keys_value_tl l_keys_choice_str l_keys_choice_tl': [],
    l_keys_path_tl: [cs('l_keys_path_str')],
    l_keys_key_tl: [cs('l_keys_key_str')],
    'l_keys_usage_load_prop l_keys_usage_preamble_prop': EMPTY_PROP,
  });
  define.meanings({ l_keys_choice_int: () => allocate(x, 'int') });
  define.commands({
    'keys_define:nn': (module, list) => runSteps(x, defineKeys(x, named(module), list)),
    'keys_set:nn': (module, list) => set(module, list, {}),
    'keys_set_known:nn': (module, list) => set(module, list, { onlyKnown: true }),
    'keys_set_known:nnN': (module, list, rest) => set(module, list, { onlyKnown: true }, rest),
    'keys_set_known:nnnN': (module, list, root, rest) =>
      set(module, list, { onlyKnown: true }, rest, root),
    'keys_precompile:nnN': (module, list, target) => {
      const pieces = [...codeOfKeys(x, named(module), list, { leftOver: [] })];
      x.set(target, joined(pieces));
    },
    'keys_show:nn keys_log:nn': (module, name) => {
      const path = keyOf(module, name);
      const key = keyAt(x, path);
      if (!key.action) return x.log(`The key ${path} is undefined.`);
      x.log(`The key ${path} has the properties:\n>  code  =>  ${described(key)}.`);
    },
    '__keys_options:n': (module) => runSteps(x, codeOfOptions(x, named(module), true)),
    '__keys_local_options:n': (module) => runSteps(x, codeOfOptions(x, named(module), false)),
  });
  for (const [kind, areExcluded] of Object.entries({
    groups: false,
    exclude_groups: true,
    filter: true,
  })) {
    const inGroups = (list: Tokens): Partial<Selection> => ({
      groups: { names: clistItems(list).map((name) => x.text(name)), areExcluded },
    });
    define.forType(kind, () =>
      define.commands({
        'keys_set_*:nnn': (module, groups, list) => set(module, list, inGroups(groups)),
        'keys_set_*:nnnN': (module, groups, list, rest) =>
          set(module, list, inGroups(groups), rest),
        'keys_set_*:nnnnN': (module, groups, list, root, rest) =>
          set(module, list, inGroups(groups), rest, root),
      }),
    );
  }
  define.conditionals({
    'keys_if_exist:nn': (module, key) => keyAt(x, keyOf(module, key)).action !== undefined,
    'keys_if_choice_exist:nnn': (module, key, choice) =>
      keyAt(x, pathOf(keyOf(module, key), x.text(choice))).action !== undefined,
  });
};
