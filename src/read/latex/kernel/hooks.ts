import { braced, cs, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { optionState } from './options.ts';
import { extendCommand } from './patching.ts';
import { watchedCode } from '../unbound/supervision.ts';

interface Hook {
  /** Pieces of code by label, in the order in which the labels first came. */
  always: Map<string, Tokens[]>;
  once: Tokens[];
  isReversed: boolean;
  /** A one-time hook that has run. Code for it runs at once. */
  isSpent?: boolean;
}

/** The label of the document's own code, which runs last. */
const TOP_LEVEL = 'top-level';

const hooks = perDocument(() => new Map<string, Hook>());

function hookNamed(latex: Latex, name: string): Hook {
  let hook = hooks(latex).get(name);
  if (hook) return hook;
  hook = { always: new Map(), once: [], isReversed: /^\w+\/.+\/after$/.test(name) };
  hooks(latex).set(name, hook);
  const [, command, where] = /^cmd\/(.+)\/(before|after)$/.exec(name) ?? [];
  if (command) {
    const call = [cs('UseHook'), ...braced(stringTokens(name))];
    const patch = (): void =>
      void extendCommand(latex, cs(command), call, where === 'after' ? where : 'before');
    if (latex.phase === 'document') patch();
    else onHook(latex, 'begindocument', patch);
  }
  return hook;
}

const defaultLabel = (latex: Latex): string => optionState(latex).current?.name ?? TOP_LEVEL;

/** Adds code to a hook such as `begindocument`, `enddocument` or `env/quote/begin`. */
export function addToHook(
  latex: Latex,
  name: string,
  code: Tokens,
  onlyNext = false,
  label = defaultLabel(latex),
): void {
  const hook = hookNamed(latex, name);
  if (hook.isSpent || (name === 'begindocument' && latex.phase === 'document'))
    return latex.push(code);
  if (onlyNext) hook.once.push(code);
  else if (!hook.always.get(label)?.push(code)) hook.always.set(label, [code]);
}

/** Calls `callback` when a hook next runs. */
export function onHook(latex: Latex, name: string, callback: () => void): void {
  addToHook(latex, name, [latex.action(callback)], true);
}

/** The code to run for a hook now. */
export function hookTokens(latex: Latex, name: string): Tokens {
  const hook = hooks(latex).get(name);
  if (!hook) return [];
  const { always, once, isReversed } = hook;
  const labels = [...always.keys()].filter((label) => label !== TOP_LEVEL).concat(TOP_LEVEL);
  if (isReversed) labels.reverse();
  return labels
    .flatMap((label) => always.get(label) ?? [])
    .concat(once.splice(0))
    .flat();
}

function installAdding(latex: Latex): void {
  /** Code from a package without a binding runs under watch. */
  const guarded = (code: Tokens): Tokens => {
    const { current } = optionState(latex);
    return current && latex.filters.isDiverted
      ? [watchedCode(latex, code, `${current.name}.${current.extension}`)]
      : code;
  };
  latex.defineCommand('AddToHook', ['string', 'optionalString', 'tokens'], (name, label, code) =>
    addToHook(latex, name, guarded(code), false, label),
  );
  latex.defineCommand('AddToHookNext', ['string', 'tokens'], (name, code) =>
    addToHook(latex, name, guarded(code), true),
  );
  latex.defineCommand('RemoveFromHook', ['string', 'optionalString'], (name, label) => {
    const { always } = hookNamed(latex, name);
    if (label === '*') always.clear();
    else always.delete(label ?? defaultLabel(latex));
  });
  latex.defineCommand(
    'ClearHookNext',
    ['string'],
    (name) => void hookNamed(latex, name).once.splice(0),
  );
  latex.defineMacros({
    AtBeginDocument: '\\AddToHook{begindocument}',
    AtEndDocument: '\\AddToHook{enddocument}',
  });
  const places = { BeforeBegin: 'before', AtBegin: 'begin', AtEnd: 'end', AfterEnd: 'after' };
  for (const [prefix, place] of Object.entries(places)) {
    latex.defineCommand(
      `${prefix}Environment`,
      ['optionalString', 'string', 'tokens'],
      (label, name, code) => addToHook(latex, `env/${name}/${place}`, guarded(code), false, label),
    );
  }
}

export function installHooks(latex: Latex): void {
  installAdding(latex);
  latex.defineExpandable('UseHook', ['string'], (name) => hookTokens(latex, name));
  latex.defineCommand('UseOneTimeHook', ['string'], (name) => {
    const hook = hookNamed(latex, name);
    if (!hook.isSpent) latex.push(hookTokens(latex, name));
    hook.isSpent = true;
  });
  latex.defineExpandable('IfHookEmptyTF', ['string', 'tokens', 'tokens'], (name, yes, no) => {
    const hook = hooks(latex).get(name);
    return hook && hook.always.size + hook.once.length > 0 ? no : yes;
  });
  latex.defineCommand('NewReversedHook', ['string'], (name) => {
    hookNamed(latex, name).isReversed = true;
  });
  latex.defineMacros({ 'NewMirroredHookPair#1': '\\NewReversedHook' });
  latex.ignore('NewHook ActivateGenericHook DisableGenericHook AtBeginDvi ShowHook LogHook', [
    'tokens',
  ]);
  latex.ignore('SetDefaultHookLabel PushDefaultHookLabel', ['tokens']);
  latex.ignore('PopDefaultHookLabel');
  latex.ignore('DeclareHookRule', ['tokens', 'tokens', 'tokens', 'tokens']);
  latex.ignore('DeclareDefaultHookRule ClearHookRule', ['tokens', 'tokens', 'tokens']);
}
