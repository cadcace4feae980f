// What the types of variable have alike.
import { plainMacro, type Meaning } from '../../tex/meanings.ts';
import type { Tokens } from '../../tex/tokens.ts';
import type { Expl } from './expl.ts';
import type { Table } from './table.ts';

/** Declares `\type_if_exist:N` and the four scratch variables. */
export function declareScratch(
  define: Table,
  type: string,
  fresh: (name: string) => Meaning,
): void {
  define.forType(type, () => {
    define.meanings({ 'l_tmpa_* l_tmpb_* g_tmpa_* g_tmpb_*': fresh });
    define.aliases({ '*_if_exist:NTF': 'cs_if_exist:NTF', '*_if_exist:cTF': 'cs_if_exist:cTF' });
  });
}

/** For a type that is kept in a macro: making, clearing, copying, and the empty constant. */
export function declareContainer(define: Table, x: Expl, type: string, empty: Tokens): void {
  const fresh = (): Meaning => plainMacro(empty);
  declareScratch(define, type, fresh);
  define.forType(type, () => {
    define.meanings({ 'c_empty_*': fresh });
    define.commands({
      '*_new:N': (variable) => x.create(variable, fresh()),
      '*_[g]clear:N': (variable, global) => x.set(variable, empty, global),
      '*_[g]clear_new:N': (variable, global) =>
        x.set(variable, empty, global || !x.exists(variable)),
      '*_[g]set_eq:NN': (target, source, global) => x.copy(target, source, global),
    });
  });
}
