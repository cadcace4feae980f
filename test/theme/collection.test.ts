import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { create } from 'fontkit';
import { expect, onTestFinished, test } from 'vitest';
import { convert } from '../../src/index.ts';
import { readPdf } from '../support/pdf.ts';

/** A collection of one face. */
function collectionOf(face) {
  const header = Buffer.from('74746366000100000000000100000010', 'hex');
  for (let index = 0; index < face.readUInt16BE(4); index++) {
    const at = 20 + 16 * index;
    face.writeUInt32BE(face.readUInt32BE(at) + header.length, at);
  }
  return Buffer.concat([header, face]);
}

test('a theme may name a collection, of which both writers take the first face', async () => {
  const theme = mkdtempSync(join(tmpdir(), 'sidehead-'));
  onTestFinished(() => rmSync(theme, { recursive: true }));
  const face = readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf');
  writeFileSync(join(theme, 'all.ttc'), collectionOf(Buffer.from(face)));
  writeFileSync(
    join(theme, 'theme.json'),
    JSON.stringify({ version: 1, faces: { serif: { regular: 'all.ttc' } } }),
  );
  const { outputs } = await convert('Still water.', {
    from: 'markdown',
    to: ['html', 'pdf'],
    theme,
  });
  const [, embedded] = /sidehead-serif;[^}]*font\/woff;base64,([^)]*)/.exec(outputs[0].value);
  const widthOfS = (bytes) => create(bytes).glyphForCodePoint(0x53).advanceWidth;
  expect(widthOfS(Buffer.from(embedded, 'base64'))).toBe(widthOfS(face));
  expect((await readPdf(outputs[1].value)).pages[0].runs.map(({ font }) => font)).toContain(
    'DejaVuSerif',
  );
});
