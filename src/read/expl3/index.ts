// expl3, built in. Nothing of it is made until a document meets one of its names.
import type { Latex } from '../latex/latex.ts';
import type { Meaning } from '../tex/meanings.ts';
import { cs } from '../tex/tokens.ts';
import { installBootstrap } from './bootstrap.ts';
import type { Expl } from './framework/expl.ts';
import { DOCUMENT_WORDS, moduleFinder } from './framework/lookup.ts';
import { loadFramework, MODULES } from './on-demand.ts';

const EXPL_NAME = /^(?:__)?[a-z]+[_:]/;

export function installExpl3(latex: Latex): void {
  const { engine } = latex;
  const atStart = engine.definitions();
  const primitive = (name: string): Meaning | undefined => {
    // Which engine we are may be settled later, and some meanings are made only when asked for.
    const meaning = atStart.get(cs(name)) ?? engine.meaningOf(name);
    return atStart.has(cs(name)) || (meaning && 'name' in meaning && meaning.name === name)
      ? meaning
      : undefined;
  };
  let x: Expl | undefined;
  engine.supply((name) => {
    if (!EXPL_NAME.test(name) && !DOCUMENT_WORDS.test(name)) return undefined;
    return (x ??= new (loadFramework().Expl)(latex, moduleFinder(MODULES), primitive)).original(
      name,
    );
  });
  installBootstrap(latex);
}
