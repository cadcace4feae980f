// l3file: whole files. They are found and read under the same rules as those of \input.
import { jobName } from '../../latex/kernel/files.ts';
import { cs, nameOf, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { call } from '../framework/code.ts';
import type { Module } from '../framework/table.ts';
import { EMPTY_SEQ } from '../seq/store.ts';
import { tokensOfText } from '../tl/rescan.ts';
import { fileName, fullName, partsOfName, quoted } from './names.ts';

const CURRENT = ['dir', 'name', 'ext'].map((part) => cs(`g_file_curr_${part}_str`));

export const declare: Module = (define, x) => {
  const { engine } = x;
  const read: string[] = [];
  const parts = (name: Tokens): Tokens[] => partsOfName(fileName(x, name)).map(stringTokens);
  const setAll = (variables: Token[], values: Tokens[], global = false): void =>
    variables.forEach((variable, i) => x.set(variable, values[i] ?? [], global));
  const textOf = (name: Tokens): string | undefined => {
    const found = fullName(x, name);
    return found === undefined ? undefined : (engine.host.findFile(found)?.text ?? '');
  };
  /** What one of pdfTeX's primitives tells of a file. */
  const asked = (primitive: string, name: Tokens, keyword = ''): Tokens | undefined => {
    const found = fullName(x, name);
    if (found === undefined) return undefined;
    return x.expand(
      call([cs(`tex_${primitive}:D`), ...stringTokens(keyword)], stringTokens(found)),
    );
  };
  const dump = (name: Tokens, from = 1, to = -1): Tokens | undefined => {
    const text = textOf(name);
    if (text === undefined) return undefined;
    const bytes = Buffer.from(text);
    const place = (index: number): number =>
      Math.max(index < 0 ? bytes.length + index + 1 : index, 0);
    return stringTokens(
      bytes
        .subarray(Math.max(place(from) - 1, 0), place(to))
        .toString('hex')
        .toUpperCase(),
    );
  };
  const input = (name: Tokens): Tokens | undefined => {
    const found = fullName(x, name);
    if (found === undefined) return undefined;
    const outer = CURRENT.map((variable) => x.value(variable));
    setAll(CURRENT, partsOfName(found).map(stringTokens), true);
    read.push(found);
    return [
      cs('tex_input:D'),
      ...quoted(found),
      x.latex.action(() => setAll(CURRENT, outer, true)),
    ];
  };
  const facts: Record<string, (name: Tokens) => Tokens | undefined> = {
    full_name(name) {
      const found = fullName(x, name);
      return found === undefined ? undefined : stringTokens(found);
    },
    size: (name) => asked('filesize', name),
    mdfive_hash: (name) => asked('mdfivesum', name, 'file'),
    timestamp: (name) => asked('filemoddate', name),
    hex_dump: (name) => dump(name),
  };
  for (const [fact, find] of Object.entries(facts)) {
    define.forType(fact, () => {
      define.expandables({ 'file_*:n': (name) => find(name) });
      define.retrievals({ 'file_get_*:nN': (name) => find(name) });
    });
  }
  define.variables({
    'g_file_curr_dir_str g_file_curr_ext_str': [],
    g_file_curr_name_str: () => jobName(x.latex),
    l_file_search_path_seq: EMPTY_SEQ,
  });
  define.conditionals({
    'file_if_exist:n': (name) => fullName(x, name) !== undefined,
    'file_compare_timestamp:nNn': (a, relation, b) => {
      const [first = '', second = ''] = [a, b].map((name) =>
        x.text(asked('filemoddate', name) ?? []),
      );
      return nameOf(relation) === (first === second ? '=' : first < second ? '<' : '>');
    },
  });
  define.retrievals({
    'file_get_hex_dump:nnnN': (name, from, to) => dump(name, x.int(from), x.int(to)),
    'file_get:nnN': (name, setup) => {
      const text = textOf(name);
      if (text === undefined) return undefined;
      return engine.grouped(() => {
        engine.run(setup);
        return tokensOfText(x, text);
      });
    },
  });
  define.expandables({
    'file_hex_dump:nnn': (name, from, to) => dump(name, x.int(from), x.int(to)),
    'file_parse_full_name:n': (name) => call([], ...parts(name)),
    'file_parse_full_name_apply:nN': (name, head) => call(head, ...parts(name)),
    'file_input_raw:n': (name) => {
      const found = fullName(x, name);
      return found === undefined ? [] : [cs('tex_input:D'), ...quoted(found)];
    },
  });
  define.commands({
    'file_parse_full_name:nNNN': (name, folder, stem, extension) =>
      setAll([folder, stem, extension], parts(name)),
    'file_input:n': (name) => input(name) ?? [cs('tex_input:D'), ...quoted(fileName(x, name))],
    'file_if_exist_input:n': (name) => input(name),
    'file_if_exist_input:nF': (name, otherwise) => input(name) ?? otherwise,
    'file_input_stop:': () => [cs('tex_endinput:D')],
    // Nothing is remembered of a file that could go stale.
    'file_forget:n': () => {},
    'file_show_list: file_log_list:': () => x.log(['File List', ...read].join('\n')),
  });
};
