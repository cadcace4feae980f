// expl3, built in. Nothing of it is made until a document meets one of its names.
import { defineTests } from '../latex/kernel/package-tests.ts';
import type { Latex } from '../latex/latex.ts';
import type { Meaning } from '../tex/meanings.ts';
import { EXPL3_DATE, installBootstrap } from './bootstrap.ts';
import { Expl } from './framework/expl.ts';
import { DOCUMENT_WORDS, moduleFinder } from './framework/lookup.ts';
import { MODULES } from './modules.ts';

const EXPL_NAME = /^(?:(?:__)?[a-z]+[_:]|::)/;

export function installExpl3(latex: Latex): void {
  const { engine } = latex;
  const primitive = (name: string): Meaning | undefined =>
    engine.primitives.get(name) ?? engine.primitives.atStart(name);
  let x: Expl | undefined;
  engine.supply((name) => {
    if (!EXPL_NAME.test(name) && !DOCUMENT_WORDS.test(name)) return undefined;
    return (x ??= new Expl(latex, moduleFinder(MODULES), primitive)).original(name);
  });
  installBootstrap(latex);
  defineTests(latex, 'IfExplAtLeast', 1, (date) => date.replaceAll('/', '-') <= EXPL3_DATE);
}
