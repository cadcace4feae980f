// lthooks: expl3's names for the kernel's commands on hooks.
import { isHookEmpty } from '../latex/kernel/hooks.ts';
import type { Module } from './framework/table.ts';

export const declare: Module = (define, x) => {
  define.primitives({
    'hook_new:n': 'NewHook',
    'hook_new_reversed:n': 'NewReversedHook',
    'hook_new_pair:nn': 'NewMirroredHookPair',
    'hook_new_with_args:nn': 'NewHookWithArguments',
    'hook_new_reversed_with_args:nn': 'NewReversedHookWithArguments',
    'hook_new_pair_with_args:nnn': 'NewMirroredHookPairWithArguments',
    'hook_disable_generic:n': 'DisableGenericHook',
    'hook_activate_generic:n': 'ActivateGenericHook',
    'hook_use:n': 'UseHook',
    'hook_use:nnw': 'UseHookWithArguments',
    'hook_use_once:n': 'UseOneTimeHook',
    'hook_use_once:nnw': 'UseOneTimeHookWithArguments',
    'hook_gput_next_code:nn': 'AddToHookNext',
    'hook_gput_next_code_with_args:nn': 'AddToHookNextWithArguments',
    'hook_gclear_next_code:n': 'ClearHookNext',
    'hook_gset_rule:nnnn': 'DeclareHookRule',
    'hook_show:n hook_log:n': 'LogHook',
    'hook_debug_on: hook_debug_off:': 'DebugHooksOn',
  });
  define.macros(
    {
      'hook_gput_code:nnn': '\\AddToHook {#1} [{#2}] {#3}',
      'hook_gput_code_with_args:nnn': '\\AddToHookWithArguments {#1} [{#2}] {#3}',
      'hook_gremove_code:nn': '\\RemoveFromHook {#1} [{#2}]',
    },
    { protected: true },
  );
  define.conditionals({ 'hook_if_empty:n': (name) => isHookEmpty(x.latex, x.name(name)) });
};
