// The primitives that speak to the terminal. What they say goes to the log.
import { readExpandedText, readGeneralText } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import { END, isDefinable } from '../tokens.ts';
import { openConditionals } from './conditionals.ts';
import { definePrimitive } from './declare.ts';
import { entryOfLast } from './definitions.ts';
import { expandThe, showMeaning, stringOf } from './expansion.ts';
import { withLineEnds, writtenText } from './streams.ts';

export function installTerminal(engine: Engine): void {
  definePrimitive(engine, 'message', () => {
    engine.log(writtenText(engine, readExpandedText(engine)));
  });
  definePrimitive(engine, 'errmessage', () => {
    const text = writtenText(engine, readExpandedText(engine));
    engine.log(`! ${text}.`);
    engine.report('document-error', { text: text.replace(/\s+/g, ' ').trim() });
  });
  definePrimitive(engine, 'show', () => {
    const token = engine.next();
    if (token === END) return;
    const name = isDefinable(token) ? `${stringOf(engine, token)}=` : '';
    const meaning = showMeaning(engine, entryOfLast(engine, token).meaning).replace(
      'macro:',
      '$&\n',
    );
    engine.log(`> ${withLineEnds(engine, name + meaning)}.`);
  });
  definePrimitive(engine, 'showthe', () => {
    engine.log(`> ${writtenText(engine, expandThe(engine))}.`);
  });
  definePrimitive(engine, 'showtokens', () => {
    engine.log(`> ${writtenText(engine, readGeneralText(engine))}.`);
  });
  definePrimitive(engine, 'showifs', () => {
    const lines = openConditionals(engine).map((name, i) => `### level ${i + 1}: ${name}`);
    engine.log(lines.toReversed().join('\n') || '### no active conditionals');
  });
  definePrimitive(engine, 'showgroups', () => {
    const lines = engine.scope.groups.map(({ kind, opened }, i) => {
      const [name, sign] =
        kind === 'semisimple' ? ['semi simple', '\\begingroup'] : ['simple', '{'];
      return `### ${name} group (level ${i + 1}) entered at line ${opened?.line ?? 0} (${sign})`;
    });
    engine.log([...lines.toReversed(), '### bottom level'].join('\n'));
  });
  ['batchmode', 'nonstopmode', 'scrollmode', 'errorstopmode'].forEach((name, mode) => {
    definePrimitive(
      engine,
      name,
      () => void (engine.registers.named('count', 'interactionmode').cell.value = mode),
    );
  });
  engine.traceCall = (name, macro, values) => {
    const text = showMeaning(engine, macro).replace(/^.*?macro:/, '');
    engine.log(writtenText(engine, [name]) + withLineEnds(engine, text));
    values.forEach((value, i) => engine.log(`#${i + 1}<-${writtenText(engine, value)}`));
  };
}
