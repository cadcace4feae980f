// \NewDocumentCommand and its family, which today's kernel has built in.
import { perDocument } from '../../binding.ts';
import { commandMacro } from '../definitions.ts';
import type { Latex } from '../../latex.ts';
import { substitute } from '../../../tex/macro-call.ts';
import { plainMacro, withSlots, type Macro, type Meaning } from '../../../tex/meanings.ts';
import {
  braced,
  cs,
  END,
  frozen,
  sameTokens,
  SPACE,
  splitTokens,
  trimSpaces,
} from '../../../tex/tokens.ts';
import { unbraced, type Token, type Tokens } from '../../../tex/tokens.ts';
import { readValues } from './arguments.ts';
import { NO_VALUE } from './no-value.ts';
import { itemsOf, parametersOf, type Parameter } from './specification.ts';

const serials = perDocument(() => ({ last: 0 }));

/** What `\GetDocumentCommandArgSpec` gives for a command. */
const specifications = new WeakMap<Meaning, Tokens>();

interface Definition {
  name: Token;
  parameters: readonly Parameter[];
  body: Tokens;
  isExpandable?: boolean;
  /** Told of the arguments before the body runs. */
  onCall?: (values: Tokens[]) => void;
}

/** A macro of two tokens: one that reads the arguments, and a macro that takes them in braces. */
function documentMacro(
  latex: Latex,
  { name, parameters, body, isExpandable, onCall }: Definition,
): Macro {
  const { engine } = latex;
  if (
    !onCall &&
    parameters.every(
      ({ type, processors, key }) => type === 'mandatory' && processors.length === 0 && !key,
    )
  ) {
    return { ...commandMacro(body, parameters.length), protected: !isExpandable };
  }
  const serial = ++serials(latex).last;
  const [reader, code] = [frozen('argument reader', serial), frozen('command code', serial)];
  const call = (): Tokens => {
    const target = engine.next();
    engine.current = name;
    const values = readValues(latex, parameters);
    onCall?.(values);
    return [target, ...values.flatMap(braced)];
  };
  engine.define(code, commandMacro(body, parameters.length), true);
  engine.define(
    reader,
    isExpandable
      ? { kind: 'expandable', name: 'argument reader', expand: call }
      : { kind: 'command', name: 'argument reader', run: () => latex.push(call()) },
    true,
  );
  return { ...plainMacro([reader, code]), protected: !isExpandable };
}

function defineEnvironment(
  latex: Latex,
  name: string,
  specification: Tokens,
  body: Tokens,
  end: Tokens,
): void {
  const parameters = parametersOf(latex, specification);
  const [ending, endCode] = [cs(`end${name} code`), withSlots(end, parameters.length)];
  const onCall = (values: Tokens[]): void =>
    latex.setMacro(ending, substitute(latex.engine, endCode, values));
  const macro = documentMacro(latex, { name: cs(name), parameters, body, onCall });
  specifications.set(macro, specification);
  latex.engine.define(name, macro);
  latex.setMacro(ending, substitute(latex.engine, endCode, []));
  latex.setMacro(`end${name}`, [ending]);
}

function installDefiners(latex: Latex): void {
  for (const verb of ['New', 'Renew', 'Provide', 'Declare']) {
    const isWanted = (name: Token): boolean =>
      name !== END && !(verb === 'Provide' && latex.isDefined(name));
    for (const kind of ['', 'Expandable']) {
      latex.defineCommand(
        `${verb}${kind}DocumentCommand`,
        ['name', 'tokens', 'tokens'],
        (name, specification, body) => {
          if (!isWanted(name)) return;
          const parameters = parametersOf(latex, specification);
          const macro = documentMacro(latex, { name, parameters, body, isExpandable: kind !== '' });
          specifications.set(macro, specification);
          latex.engine.define(name, macro);
        },
      );
    }
    latex.defineCommand(
      `${verb}DocumentEnvironment`,
      ['string', 'tokens', 'tokens', 'tokens'],
      (name, specification, body, end) => {
        if (isWanted(cs(name))) defineEnvironment(latex, name, specification, body, end);
      },
    );
    latex.defineCommand(`${verb}EnvironmentCopy`, ['string', 'string'], (copy, original) => {
      for (const end of ['', 'end'])
        latex.engine.define(end + copy, latex.engine.meaningOf(end + original));
    });
  }
}

function installQueries(latex: Latex): void {
  const give = (name: Token): void => {
    const meaning = latex.engine.meaningOf(name);
    latex.setMacro('ArgumentSpecification', (meaning && specifications.get(meaning)) ?? []);
  };
  latex.defineCommand('GetDocumentCommandArgSpec', ['name'], give);
  latex.defineCommand('GetDocumentEnvironmentArgSpec', ['string'], (name) => give(cs(name)));
}

function installTests(latex: Latex): void {
  const tests: Record<string, (value: Tokens) => boolean> = {
    NoValue: (value) => sameTokens(value, NO_VALUE),
    Value: (value) => !sameTokens(value, NO_VALUE),
    Blank: (value) => value.every((token) => token === SPACE),
    Boolean(value) {
      const meaning = latex.engine.meaningOf(trimSpaces(value)[0] ?? END);
      return meaning?.kind === 'constant' && meaning.value === 1;
    },
  };
  for (const [name, test] of Object.entries(tests)) {
    latex.defineExpandable(`If${name}TF`, ['tokens', 'tokens', 'tokens'], (value, yes, no) =>
      test(value) ? yes : no,
    );
    latex.defineExpandable(`If${name}T`, ['tokens', 'tokens'], (value, yes) =>
      test(value) ? yes : [],
    );
    latex.defineExpandable(`If${name}F`, ['tokens', 'tokens'], (value, no) =>
      test(value) ? [] : no,
    );
  }
  latex.engine.define('BooleanTrue', { kind: 'constant', value: 1 });
  latex.engine.define('BooleanFalse', { kind: 'constant', value: 0 });
}

function installProcessors(latex: Latex): void {
  const give = (tokens: Tokens): void => latex.setMacro('ProcessedArgument', tokens);
  const split = ([separator]: Tokens, list: Tokens): Tokens[] =>
    separator === undefined
      ? itemsOf(latex, list)
      : splitTokens(list, separator).map((item) => unbraced(trimSpaces(item)));
  latex.defineCommand('TrimSpaces', ['tokens'], (value) => give(trimSpaces(value)));
  latex.defineCommand('SplitList', ['tokens', 'tokens'], (separator, list) =>
    give(split(separator, list).flatMap(braced)),
  );
  latex.defineCommand('SplitArgument', ['number', 'tokens', 'tokens'], (count, separator, list) => {
    const items = split(separator, list);
    latex.engine.spend(Math.max(count, 0) * NO_VALUE.length);
    give(Array.from({ length: count + 1 }, (_, i) => braced(items[i] ?? NO_VALUE)).flat());
  });
  latex.defineMacros({
    'ReverseBoolean#1':
      '\\IfBooleanTF{#1}{\\def\\ProcessedArgument{\\BooleanFalse}}{\\def\\ProcessedArgument{\\BooleanTrue}}',
  });
  latex.defineExpandable('ProcessList', ['tokens', 'tokens'], (list, code) => {
    const items = itemsOf(latex, list);
    latex.engine.spend(items.length * code.length);
    return items.flatMap((item) => [...code, ...braced(item)]);
  });
}

export function installDocumentCommands(latex: Latex): void {
  installDefiners(latex);
  installQueries(latex);
  installTests(latex);
  installProcessors(latex);
  latex.defineMacros({ obeyedline: '\\par' }, { protected: true });
}
