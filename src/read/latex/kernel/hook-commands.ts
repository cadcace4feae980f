// The commands by which documents and packages declare, fill and run hooks.
import { readArgument } from '../../tex/arguments.ts';
import { withSlots } from '../../tex/meanings.ts';
import { detokenize } from '../../tex/primitives/expansion.ts';
import { ARGUMENT_SLOT, categoryOf, type Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { watchedCode } from '../unbound/supervision.ts';
import { pairOf, type Relation, type Rule } from './hook-order.ts';
import {
  activeHooks,
  addToHook,
  defaultLabel,
  EVERY_HOOK,
  hookNamed,
  hookTokens,
} from './hooks.ts';
import { isHookEmpty, labelsOf, labelStack, spentHooks } from './hooks.ts';
import { optionState } from './options.ts';
import { defineTests } from './package-tests.ts';

const MOST_ARGUMENTS = 9;
const RELATIONS = /^(?:before|voids|incompatible-(?:warning|error)|unrelated)$/;

/** A leading dot stands for the default label. */
function resolved(latex: Latex, name: string): string {
  return name.replace(/^\.(?=\/|$)|^$/, () => defaultLabel(latex));
}

function add(
  latex: Latex,
  given: string,
  label: string | undefined,
  code: Tokens,
  onlyNext: boolean,
): void {
  const name = resolved(latex, given);
  const { current } = optionState(latex);
  // Code from a package without a binding runs under watch.
  const isWatched =
    current &&
    latex.filters.isDiverted &&
    !code.some((token) => categoryOf(token) === ARGUMENT_SLOT);
  const guarded = isWatched
    ? [watchedCode(latex, code, `${current.name}.${current.extension}`)]
    : code;
  if (!spentHooks(latex).has(name))
    addToHook(latex, name, guarded, onlyNext, resolved(latex, label ?? '.'));
  else if (!onlyNext) latex.push(code);
}

function installAdding(latex: Latex): void {
  for (const suffix of ['', 'WithArguments']) {
    const body = (code: Tokens): Tokens => (suffix ? withSlots(code, MOST_ARGUMENTS) : code);
    latex.defineCommand(
      `AddToHook${suffix}`,
      ['string', 'optionalString', 'tokens'],
      (name, label, code) => add(latex, name, label, body(code), false),
    );
    latex.defineCommand(`AddToHookNext${suffix}`, ['string', 'tokens'], (name, code) =>
      add(latex, name, undefined, body(code), true),
    );
  }
  latex.defineCommand('RemoveFromHook', ['string', 'optionalString'], (name, label = '.') => {
    const { always } = hookNamed(latex, resolved(latex, name));
    if (label === '*') always.clear();
    else always.delete(resolved(latex, label));
  });
  latex.defineCommand('ClearHookNext', ['string'], (name) => {
    hookNamed(latex, resolved(latex, name)).once.length = 0;
  });
  latex.defineMacros({
    AtBeginDocument: '\\AddToHook{begindocument}',
    AtEndDocument: '\\AddToHook{enddocument}',
  });
  const places = { BeforeBegin: 'before', AtBegin: 'begin', AtEnd: 'end', AfterEnd: 'after' };
  for (const [prefix, place] of Object.entries(places)) {
    latex.defineCommand(
      `${prefix}Environment`,
      ['optionalString', 'string', 'tokens'],
      (label, name, code) => add(latex, `env/${name}/${place}`, label, code, false),
    );
  }
}

function installDeclaring(latex: Latex): void {
  const declare = (given: string, isReversed: boolean): void => {
    const name = resolved(latex, given);
    hookNamed(latex, name).isReversed = isReversed;
    activeHooks(latex).add(name);
  };
  // A hook takes as many arguments as it is used with, so their number need not be kept.
  for (const [suffix, count] of [
    ['', []],
    ['WithArguments', ['tokens']],
  ] as const) {
    latex.defineCommand(`NewHook${suffix}`, ['string', ...count], (...[name]) =>
      declare(name, false),
    );
    latex.defineCommand(`NewReversedHook${suffix}`, ['string', ...count], (...[name]) =>
      declare(name, true),
    );
    latex.defineCommand(
      `NewMirroredHookPair${suffix}`,
      ['string', 'string', ...count],
      (...[first, second]) => {
        declare(first, false);
        declare(second, true);
      },
    );
  }
  latex.defineCommand(
    'ActivateGenericHook',
    ['string'],
    (name) => void activeHooks(latex).add(resolved(latex, name)),
  );
  latex.defineCommand('DisableGenericHook', ['string'], (name) => {
    hookNamed(latex, resolved(latex, name)).isDisabled = true;
    activeHooks(latex).add(resolved(latex, name));
  });
  const labels = labelStack(latex);
  // A label that is set and never popped lasts until its package ends.
  latex.defineCommand('PushDefaultHookLabel', ['string'], (label) => {
    labels.push({ label: resolved(latex, label), owner: optionState(latex).current });
  });
  latex.defineCommand('SetDefaultHookLabel', ['string'], (given) => {
    const [label, owner] = [resolved(latex, given), optionState(latex).current];
    const last = labels.findLast((each) => each.owner === owner);
    if (last) last.label = label;
    else labels.push({ label, owner });
  });
  latex.defineCommand('PopDefaultHookLabel', [], () => {
    const index = labels.findLastIndex(({ owner }) => owner === optionState(latex).current);
    if (index >= 0) labels.splice(index, 1);
  });
}

function installRules(latex: Latex): void {
  const setRule = (name: string, a: string, given: string, b: string): void => {
    const isAfter = given === 'after' || given === '>';
    const relation = isAfter || given === '<' ? 'before' : given;
    if (!RELATIONS.test(relation)) {
      return latex.report('hook-conflict', { name, problem: `“${given}” is not a relation` });
    }
    const [first, second] = [resolved(latex, isAfter ? b : a), resolved(latex, isAfter ? a : b)];
    const rule: Rule = { first, relation: relation as Relation, second };
    hookNamed(latex, resolved(latex, name)).rules.set(pairOf(rule), rule);
  };
  const three = ['string', 'string', 'string'] as const;
  latex.defineCommand('DeclareHookRule', ['string', ...three], setRule);
  latex.defineCommand('DeclareDefaultHookRule', three, (...rule) => setRule(EVERY_HOOK, ...rule));
  latex.defineCommand('ClearHookRule', three, (name, a, b) => setRule(name, a, 'unrelated', b));
}

function installUsing(latex: Latex): void {
  const { engine } = latex;
  const readValues = (count: string): Tokens[] =>
    Array.from({ length: Math.min(Number(count) || 0, MOST_ARGUMENTS) }, () =>
      readArgument(engine),
    );
  const useOnce = (name: string, values: Tokens[]): void => {
    if (!spentHooks(latex).has(name)) latex.push(hookTokens(latex, name, values));
    spentHooks(latex).add(name);
  };
  latex.defineExpandable('UseHook', ['string'], (name) => hookTokens(latex, name));
  latex.defineCommand('UseHookWithArguments', ['string', 'string'], (name, count) =>
    latex.push(hookTokens(latex, name, readValues(count))),
  );
  latex.defineCommand('UseOneTimeHook', ['string'], (name) => useOnce(name, []));
  latex.defineCommand('UseOneTimeHookWithArguments', ['string', 'string'], (name, count) =>
    useOnce(name, readValues(count)),
  );
  defineTests(latex, 'IfHookEmpty', 1, (name) => isHookEmpty(latex, name));
  latex.defineCommand('LogHook', ['string'], (given) => {
    const name = resolved(latex, given);
    const { always } = hookNamed(latex, name);
    const lines = labelsOf(latex, name).flatMap((label) =>
      (always.get(label) ?? []).map((code) => `\n>     ${label} -> ${detokenize(engine, code)}`),
    );
    engine.log(`-> The hook '${name}':${lines.join('')}`);
  });
  latex.alias('ShowHook', 'LogHook');
  latex.ignore('DebugHooksOn DebugHooksOff');
}

export function installHooks(latex: Latex): void {
  installAdding(latex);
  installDeclaring(latex);
  installRules(latex);
  installUsing(latex);
  latex.ignore('AtBeginDvi', ['tokens']);
}
