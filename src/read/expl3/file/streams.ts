// l3file: streams for reading and writing, which stand on TeX's.
import type { Meaning } from '../../tex/meanings.ts';
import { cs, nameOf, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { append, call, code, joined } from '../framework/code.ts';
import {
  breakPoint,
  declareBreaks,
  inlineFunction,
  variableFunction,
} from '../framework/mappings.ts';
import { show } from '../framework/showing.ts';
import type { Module } from '../framework/table.ts';
import { holding } from '../numbers/registers.ts';
import { fileName, fullName, quoted } from './names.ts';
import { wrap } from './wrapping.ts';

const LINE_LENGTH = 78;
const [LOG, TERMINAL] = [-1, 16];
const LINE = cs('l__ior_line_tl');

export const declare: Module = (define, x) => {
  const { engine } = x;
  /** The files that are open, by the stream's name. */
  const open = { ior: new Map<Token, string>(), iow: new Map<Token, string>() };
  const run = (...parts: Tokens[]): void => engine.run(joined(parts));
  const unopened = (): Meaning => ({ kind: 'constant', value: TERMINAL });
  const start = (kind: 'ior' | 'iow', stream: Token, name: string): void => {
    const [allocator, opener] = kind === 'ior' ? ['newread', 'openin'] : ['newwrite', 'openout'];
    if (x.int([stream]) === TERMINAL) run([cs(allocator), stream]);
    run([cs('tex_immediate:D'), cs(`tex_${opener}:D`), stream], quoted(name));
    open[kind].set(stream, name);
  };
  const openToRead = (stream: Token, name: Tokens): boolean => {
    const found = fullName(x, name);
    if (found !== undefined) start('ior', stream, found);
    return found !== undefined;
  };
  const atEnd = (stream: Token): boolean => x.holds(cs('if_eof:w'), stream);
  const nextLine = (stream: Token, asString: boolean): Tokens =>
    engine.grouped(() => {
      if (asString) engine.scope.set(engine.syntax.endLineChar, -1);
      run([cs(asString ? 'tex_readline:D' : 'tex_read:D'), stream], code('to'), [LINE]);
      return x.value(LINE);
    });
  const map = (kind: string, stream: Token, [name, release]: [Token, Tokens]): Tokens =>
    append([cs(`__${kind}_map:NN`), stream, name], breakPoint('ior', release));

  for (const [kind, asString] of Object.entries({ ior: false, ior_str: true })) {
    define.forType(kind, () => {
      define.retrievals({
        '*_get:NN': (stream) => (atEnd(stream) ? undefined : nextLine(stream, asString)),
      });
      define.commands({
        '*_map_inline:Nn': (stream, body) => map(kind, stream, inlineFunction(x, body, 1)),
        '*_map_variable:NNn': (stream, variable, body) =>
          map(kind, stream, variableFunction(x, variable, body)),
        '__*_map:NN': (stream, head) => {
          const line = atEnd(stream) ? [] : nextLine(stream, asString);
          return atEnd(stream) ? [] : call(head, line, cs(`__${kind}_map:NN`), stream, head);
        },
        // Nobody sits at a terminal, so a question gets the empty answer.
        '*_get_term:nN': (_prompt, target) => x.set(target, []),
      });
    });
  }
  for (const kind of ['ior', 'iow'] as const) {
    const state = (stream: Token): string =>
      `${x.spelling(stream)} ${open[kind].has(stream) ? `open: ${open[kind].get(stream)}` : 'closed'}`;
    define.forType(kind, () => {
      define.meanings({ 'g_tmpa_* g_tmpb_* c_term_*': unopened });
      define.commands({
        '*_new:N': (stream) => x.create(stream, unopened()),
        '*_close:N': (stream) => {
          if (!open[kind].delete(stream)) return;
          run([
            cs('tex_immediate:D'),
            cs(kind === 'ior' ? 'tex_closein:D' : 'tex_closeout:D'),
            stream,
          ]);
        },
        '*_show:N *_log:N': (stream) => show(x, state(stream)),
        '*_show_list: *_log_list:': () => x.log([...open[kind].keys()].map(state).join('\n')),
        '*_shell_open:Nn': () => x.latex.report('shell-command-ignored', {}),
      });
    });
  }
  declareBreaks(define, 'ior');
  define.protectedConditionals({ 'ior_open:Nn': openToRead });
  define.conditionals({ 'ior_if_eof:N': (stream) => atEnd(stream) });
  define.meanings({
    c_log_iow: () => holding(x, 'int', LOG),
    l_iow_line_count_int: () => holding(x, 'int', LINE_LENGTH),
  });
  define.variables({ 'iow_newline:': '\n', 'iow_wrap_allow_break:': [] });
  define.expandables({ 'iow_char:N': (token) => nameOf(token), 'iow_indent:n': (text) => text });
  define.commands({
    'ior_open:Nn': (stream, name) => {
      if (!openToRead(stream, name)) x.latex.report('missing-file', { name: fileName(x, name) });
    },
    'iow_open:Nn': (stream, name) => start('iow', stream, fileName(x, name)),
    'iow_now:Nn': (stream, text) =>
      engine.grouped(() => {
        run(
          code('\\tex_newlinechar:D 10 \\tex_immediate:D \\tex_write:D'),
          call([stream], call(cs('exp_not:n'), text)),
        );
      }),
    'iow_log:n iow_term:n iow_show:n': (text) => x.log(x.text(text)),
    'iow_wrap:nnnN': (text, runOn, setup, head) =>
      call(head, stringTokens(wrap(x, text, runOn, setup))),
  });
  define.macros(
    {
      'iow_shipout:Nn': '\\tex_write:D #1 { \\exp_not:n {#2} }',
      'iow_shipout_e:Nn iow_shipout_x:Nn': '\\tex_write:D #1 {#2}',
    },
    { protected: true },
  );
};
