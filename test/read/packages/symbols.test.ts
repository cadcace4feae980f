import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { article } from '../../support/cli.ts';
import { readBody } from '../../support/latex.ts';
import { readPdf } from '../../support/pdf.ts';

test.each([
  [
    'fontawesome5',
    String.raw`\faCheck\ \faStar[regular] \faIcon{exclamation-triangle} \faHeartO`,
    '✓ ☆ ⚠ ♡',
  ],
  ['ccicons', String.raw`\ccbysa\ \ccbynceu\ \ccCopy`, '🅭🅯🄎 🅭🅯🄏 ©'],
  ['pifont', String.raw`\ding{51}\ding{172}`, '✓①'],
])('%s gives Unicode characters', (name, body, wanted) => {
  expect(readBody(body, `\\usepackage{${name}}`)).toMatchObject({ text: wanted, ids: [] });
});

test('an icon that Unicode lacks is left out, with a note', () => {
  expect(readBody('a\\faGithub b', '\\usepackage{fontawesome}')).toMatchObject({
    text: 'ab',
    ids: ['look-left-out'],
  });
});

test('symbols reach the PDF, in formulas and where no face has them', async () => {
  const body = String.raw`$\left\llbracket c\right\rrbracket \llbracket a \mapsfrom b\rrbracket \mathds{1}$ \ccLogo`;
  const source = article(body, '\\usepackage{stmaryrd,dsfont,ccicons}');
  const { outputs, messages } = await convert(source, { to: ['pdf', 'html'] });
  expect(messages).toEqual([]);
  expect((await readPdf(outputs[0].value)).text.replace(/[\s\u200b]/g, '')).toContain(
    '[[c]]⟦a↤b⟧𝟙🅭',
  );
  expect(outputs[1].value).toMatch(/<mo[^>]*>↤/);
});
