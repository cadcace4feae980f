// LaTeX's hooks: named places to which packages add code, each under its own label.
import { substitute } from '../../tex/macro-call.ts';
import { tokenize } from '../../tex/source.ts';
import {
  ARGUMENT_SLOT,
  braced,
  categoryOf,
  cs,
  stringTokens,
  type Tokens,
} from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { orderLabels, pairOf, type Rule } from './hook-order.ts';
import { optionState } from './options.ts';
import { extendCommand } from './patching.ts';

export interface Hook {
  /** Pieces of code by label, in the order in which the labels first came. `#1` is a slot in them. */
  always: Map<string, Tokens[]>;
  once: Tokens[];
  rules: Map<string, Rule>;
  isReversed: boolean;
  isDisabled?: boolean;
}

/** The label of the document's own code, which runs last. */
export const TOP_LEVEL = 'top-level';
/** The name whose rules hold for every hook. */
export const EVERY_HOOK = '??';
const ONE_TIME = /^(?:(?:package|class)\/.+\/(?:before|after)$|begindocument|enddocument)/;

const PARAGRAPH_HOOK = /^para\/(?:before|begin|end|after)$/;

const hooks = perDocument(() => new Map<string, Hook>());
/** The one-time hooks that have run. */
export const spentHooks = perDocument(() => new Set<string>());
/** Labels that `\PushDefaultHookLabel` has set, each with the package that was being read. */
export const labelStack = perDocument((): { label: string; owner: object | undefined }[] => []);
const conflicts = perDocument(() => new Set<string>());

export function defaultLabel(latex: Latex): string {
  const { current } = optionState(latex);
  return (
    labelStack(latex).findLast(({ owner }) => owner === current)?.label ??
    current?.name ??
    TOP_LEVEL
  );
}

/** Makes a command run its hook, with as many of its arguments as the hook's code uses. */
function patchCommand(
  latex: Latex,
  name: string,
  command: string,
  where: 'before' | 'after',
): void {
  const { always, once } = hookNamed(latex, name);
  const slots = [...always.values(), once]
    .flat(2)
    .filter((token) => categoryOf(token) === ARGUMENT_SLOT);
  const count = slots.reduce((most, slot) => Math.max(most, slot >> 4), 0);
  const values = Array.from({ length: count }, (_, i) => `{#${i + 1}}`).join('');
  const call = [
    cs('UseHookWithArguments'),
    ...braced(stringTokens(name)),
    ...tokenize(`{${count}}${values}`),
  ];
  extendCommand(latex, cs(command), call, where);
}

export function hookNamed(latex: Latex, name: string): Hook {
  let hook = hooks(latex).get(name);
  if (hook) return hook;
  const isReversed = /^(?:cmd|env|file|package|class|include)\/(?:.+\/)?after$/.test(name);
  hooks(latex).set(name, (hook = { always: new Map(), once: [], rules: new Map(), isReversed }));
  return hook;
}

/** The hooks of commands that have been patched to run them, or that run them by themselves. */
export const activeHooks = perDocument(() => new Set<string>());

function activate(latex: Latex, name: string): void {
  const [, command, where] = /^cmd\/(.+)\/(before|after)$/.exec(name) ?? [];
  if (!command) return;
  const patch = (): void => {
    if (!activeHooks(latex).has(name))
      patchCommand(latex, name, command, where === 'after' ? where : 'before');
    activeHooks(latex).add(name);
  };
  if (latex.phase === 'document') patch();
  else onHook(latex, 'begindocument', patch);
}

/** Adds code to a hook such as `begindocument`, `enddocument` or `env/quote/begin`. */
export function addToHook(
  latex: Latex,
  name: string,
  code: Tokens,
  onlyNext = false,
  label = defaultLabel(latex),
): void {
  if (name === 'begindocument' && latex.phase === 'document') return latex.push(code);
  if (PARAGRAPH_HOOK.test(name)) latex.leaveOut(`the code for the hook ${name}`, 'look');
  const hook = hookNamed(latex, name);
  if (onlyNext) hook.once.push(code);
  else if (!hook.always.get(label)?.push(code)) hook.always.set(label, [code]);
  activate(latex, name);
}

/** Calls `callback` when a hook next runs. */
export function onHook(latex: Latex, name: string, callback: () => void): void {
  addToHook(latex, name, [latex.action(callback)], true);
}

export function isHookEmpty(latex: Latex, name: string): boolean {
  const hook = hooks(latex).get(name);
  return !hook || hook.always.size + hook.once.length === 0;
}

/** The labels of a hook, in the order in which their code runs. */
export function labelsOf(latex: Latex, name: string): string[] {
  const { always, isReversed, rules: own } = hookNamed(latex, name);
  // A rule for every hook is turned round with the hook, and a hook's own is not.
  const general = [...(hooks(latex).get(EVERY_HOOK)?.rules.values() ?? [])]
    .filter((rule) => !own.has(pairOf(rule)))
    .map((rule) =>
      isReversed && rule.relation === 'before'
        ? { ...rule, first: rule.second, second: rule.first }
        : rule,
    );
  const labels = [...always.keys()].filter((label) => label !== TOP_LEVEL);
  const rules = [...general, ...own.values()];
  latex.engine.spend(labels.length * (1 + rules.length * labels.length));
  const order = orderLabels(isReversed ? labels.reverse() : labels, rules, (problem) => {
    if (!conflicts(latex).has(name + problem)) latex.report('hook-conflict', { name, problem });
    conflicts(latex).add(name + problem);
  });
  return isReversed ? [TOP_LEVEL, ...order] : [...order, TOP_LEVEL];
}

/** The code to run for a hook now. */
export function hookTokens(latex: Latex, name: string, values: readonly Tokens[] = []): Tokens {
  if (ONE_TIME.test(name)) spentHooks(latex).add(name);
  const hook = hooks(latex).get(name);
  if (!hook || hook.isDisabled) return [];
  const pieces = labelsOf(latex, name).flatMap((label) => hook.always.get(label) ?? []);
  return substitute(latex.engine, pieces.concat(hook.once.splice(0)).flat(), values);
}
