import type { Token, Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';

interface Hook {
  always: Token[];
  once: Token[];
}

const hooks = perDocument(() => new Map<string, Hook>());

/** Adds code to a hook such as `begindocument`, `enddocument` or `env/quote/begin`. */
export function addToHook(latex: Latex, name: string, code: Tokens, onlyNext = false): void {
  if (name === 'begindocument' && latex.phase === 'document') return latex.push(code);
  const hook = hooks(latex).get(name) ?? { always: [], once: [] };
  hooks(latex).set(name, hook);
  for (const token of code) (onlyNext ? hook.once : hook.always).push(token);
}

/** Calls `callback` when a hook next runs. */
export function onHook(latex: Latex, name: string, callback: () => void): void {
  addToHook(latex, name, [latex.action(callback)], true);
}

/** The code to run for a hook now. */
export function hookTokens(latex: Latex, name: string): Tokens {
  const hook = hooks(latex).get(name);
  return hook ? [...hook.always, ...hook.once.splice(0)] : [];
}

export function installHooks(latex: Latex): void {
  const kinds = ['string', 'optional', 'tokens'] as const;
  latex.defineCommand('AddToHook', kinds, (name, _label, code) => addToHook(latex, name, code));
  latex.defineCommand('AddToHookNext', ['string', 'tokens'], (name, code) =>
    addToHook(latex, name, code, true),
  );
  latex.defineCommand('UseHook', ['string'], (name) => latex.push(hookTokens(latex, name)));
  latex.defineCommand('UseOneTimeHook', ['string'], (name) => {
    latex.push(hookTokens(latex, name));
    hooks(latex).delete(name);
  });
  latex.defineExpandable('IfHookEmptyTF', ['string', 'tokens', 'tokens'], (name, yes, no) =>
    hooks(latex).has(name) ? no : yes,
  );
  latex.defineMacros({
    AtBeginDocument: '\\AddToHook{begindocument}',
    AtEndDocument: '\\AddToHook{enddocument}',
  });
  latex.ignore('NewHook NewReversedHook ActivateGenericHook AtBeginDvi ShowHook', ['tokens']);
  latex.ignore('NewMirroredHookPair', ['tokens', 'tokens']);
  latex.ignore('RemoveFromHook', ['tokens', 'optional']);
  latex.ignore('DeclareHookRule', ['tokens', 'tokens', 'tokens', 'tokens']);
}
