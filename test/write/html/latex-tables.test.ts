// LaTeX's tables, boxes and formulas, as a browser lays them out.
import { expect } from 'vitest';
import { tex, webPage } from '../../layout/from-latex.ts';
import { testInBrowser } from '../../support/browser.ts';

const boxOf = (page, selector, n = 0) => page.locator(selector).nth(n).boundingBox();

testInBrowser("hhline's inner line stops at the inner vertical rule", async ({ page, open }) => {
  await open(
    await webPage(
      tex`\usepackage{hhline}`,
      tex`\begin{tabular}{||c||}\hhline{|t:=:t|}oak\end{tabular}`,
    ),
  );
  const lines = await page.locator('td').evaluate((cell) => {
    const { backgroundSize, backgroundPosition } = getComputedStyle(cell, '::after');
    const places = backgroundPosition.split(', ');
    return backgroundSize
      .split(', ')
      .flatMap((size, i) => (/%.* 1px$/.test(size) ? `${size} at ${places[i]}` : []));
  });
  expect(lines).toEqual(['calc(100% - 8px) 1px at 4px 4px', '100% 1px at 0px 0px']);
});

testInBrowser(
  'a killed row widens its column, and a caption keeps to \\LTcapwidth',
  async ({ page, open }) => {
    const body = tex`\begin{longtable}{ll}\caption{Trees}\\\hspace{100pt}&\kill oak&elm\end{longtable}`;
    await open(await webPage(tex`\usepackage{longtable}\LTcapwidth=250pt`, body));
    const [cell, caption, text] = await Promise.all(
      ['td', '.caption', '.text'].map((name) => boxOf(page, name)),
    );
    expect(cell.width).toBeGreaterThan(150);
    expect(caption.width / text.width).toBeCloseTo(250 / 345, 1);
  },
);

testInBrowser('rules without ink prop a frame open', async ({ page, open }) => {
  await open(await webPage('', tex`oak \fbox{\rule{0pt}{50pt}\rule{80pt}{0pt}}`));
  const { width, height } = await boxOf(page, '.box');
  expect([width > 120, height > 75]).toEqual([true, true]);
});

testInBrowser('an arrow makes room for its label', async ({ page, open }) => {
  await open(
    await webPage(tex`\usepackage{amsmath}`, tex`\[a\xleftarrow{\text{a rather long label}}b\]`),
  );
  const [a, b, label] = await Promise.all([
    boxOf(page, 'mi'),
    boxOf(page, 'mi', 1),
    boxOf(page, 'mtext'),
  ]);
  expect([a.x < label.x, label.x + label.width < b.x]).toEqual([true, true]);
});

testInBrowser('a long name in a margin note stays on one line', async ({ page, open }) => {
  await open(await webPage('', tex`oak\marginpar{\texttt{breaksymbolindentrightnchars}}`));
  expect((await boxOf(page, '.margin-note p')).height).toBeLessThan(22);
});

testInBrowser("a box's last line stands on the line around it", async ({ page, open }) => {
  await open(
    await webPage(
      '',
      tex`\textbf{oak} \parbox[b]{2cm}{elm\par\textbf{ash}} \parbox{2cm}{a\par b\par c}`,
    ),
  );
  const [outer, inner] = await Promise.all(
    ['oak', 'ash'].map((word) => page.getByText(word, { exact: true }).boundingBox()),
  );
  expect(inner.y).toBeCloseTo(outer.y, 0);
});
