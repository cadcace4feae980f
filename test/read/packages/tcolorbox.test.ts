import { expect, it } from 'vitest';
import { readBody } from '../../support/latex.ts';

const tex = String.raw;
const read = (body: string, preamble = '') => {
  const result = readBody(body, tex`\usepackage[most,documentation]{tcolorbox}` + preamble);
  return { ...result, words: result.text.replace(/\s+/g, ' ').trim() };
};

it('works out styles, code and tests among the keys', () => {
  const { words, ids } = read(
    tex`\begin{step}*Stir.\end{step}\begin{step}Wait.\end{step}`,
    tex`\tcbset{pair/.style 2 args={title=#1 and #2},who/.store in=\who,hail/.code={\def\hail{#1}}}
    \NewTColorBox[auto counter]{step}{s}{who=Cook,hail=Now,before upper=\hail,before upper app={ \who: },
      IfBooleanTF={#1}{pair={Salt}{oil}}{title=Step \thetcbcounter}}`,
  );
  expect(words).toMatch(/^Salt and oil ?Now Cook: Stir\. ?Step 2 ?Now Cook: Wait\.$/);
  expect(ids).toEqual([]);
});

it('keeps the keys of a box from the boxes inside it', () => {
  const { words } = read(
    tex`\begin{tcolorbox}[title=Pot]\begin{tcolorbox}Lid\end{tcolorbox}\end{tcolorbox}`,
  );
  expect(words).toMatch(/^Pot ?Lid$/);
});

it('sets a title in the text, and the code around the lower part', () => {
  const { words } = read(
    tex`\begin{tcolorbox}[title=Tip,attach title to upper={: },after upper=!,before lower=(,after lower=)]
    Warm it\tcblower twice\end{tcolorbox}`,
  );
  expect(words).toMatch(/^Tip: Warm it! ?\(twice\)$/);
});

it("puts the code around a part around an example's result, and names its file by its number", () => {
  const { words, ids } = read(
    tex`\begin{demo}
    tea
    \end{demo}
    \input{./demo1.tex}`,
    tex`\newtcblisting[auto counter]{demo}{before lower=(,after lower=),listing file=./demo\thetcbcounter.tex}`,
  );
  expect(words).toMatch(/^tea ?\(tea ?\) ?tea$/);
  expect(ids).toEqual([]);
});

it('numbers and labels theorems', () => {
  const { words, nodes, ids } = read(
    tex`\begin{law}{Steam}{up}It rises.\end{law}\begin{law*}{}So there.\end{law*}`,
    tex`\newtcbtheorem{law}{Law}{}{law}`,
  );
  expect(words).toMatch(/^Law 1: Steam ?It rises\. ?Law ?So there\.$/);
  expect([nodes('anchor').map(({ name }) => name), ids]).toEqual([['law:up'], []]);
});

it('gives each item of a raster its box', () => {
  const { nodes } = read(tex`\begin{tcbitemize}[colback=red]\tcbitem A\tcbitem B\end{tcbitemize}`);
  expect(nodes('panel').map(({ frame }) => frame?.background)).toEqual(['#ff0000', '#ff0000']);
});

it('describes, labels and indexes what the documentation library shows', () => {
  const { nodes, words, ids } = read(
    tex`\begin{docCommand}[doc new=2021-03-04]{brew}{\marg{leaf}}See \refKey{/tea/hot}.\end{docCommand}
    \begin{docKeys}[doc keypath=tea]{{doc name=hot},{doc name=cold,doc no index}}Heat.\end{docKeys}
    \begin{cupKey}{size}{=\meta{ml}}{no default}\docValue{big} or \docValue*{small}.\end{cupKey}
    \begin{dispExample}
    \emph{x}
    \end{dispExample}`,
    tex`\makeindex\tcbmakedocSubKey{cupKey}{cup}`,
  );
  expect(nodes('description').map(({ name }) => name)).toEqual([
    '\\brew',
    '/tea/hot',
    '/tea/cold',
    '/cup/size',
  ]);
  expect(words).toMatch(/\\brew\{⟨leaf⟩\}.*\/cup\/size=⟨ml⟩ ?\(no default\)/);
  expect(nodes('marginNote')).toHaveLength(1);
  expect(nodes('reference')[0].name).toBe('key:/tea/hot');
  expect(nodes('anchor').map(({ name }) => name)).toContain('key:/tea/hot');
  expect(nodes('indexMark').map(({ keys }) => keys.map(({ sort }) => sort).join('!'))).toEqual([
    'brew',
    'Commands!brew',
    'hot',
    'Keys!tea!hot',
    'size',
    'Keys!cup!size',
    'big',
    'Values!big',
  ]);
  expect([nodes('codeLine')[0].value, ids]).toEqual(['\\emph{x}', []]);
});

it('gives each side of a frame its own rule', () => {
  const { nodes } = read(
    tex`\begin{tcolorbox}[frame hidden,borderline west={3pt}{0pt}{red}]Mind it.\end{tcolorbox}`,
  );
  const sides = nodes('panel')[0].frame?.sides ?? [];
  expect(sides.map(({ rule }) => rule)).toEqual([0, 0, 0, 3]);
  expect(sides[3].color).toBe('#ff0000');
});

it('sets the parts of a box side by side, and leaves out one that is ignored', () => {
  const { nodes, words } = read(
    tex`\begin{tcolorbox}[sidebyside,righthand width=50pt]Cup\tcblower Pot\end{tcolorbox}
    \begin{tcolorbox}[lowerbox=ignored]Ask\tcblower Answer\end{tcolorbox}`,
  );
  expect(nodes('panel')[2].width).toBe(50);
  expect(words).toMatch(/^Cup ?Pot ?Ask$/);
});

it('runs an overlay for its words', () => {
  const { words, ids } = read(
    tex`\begin{tcolorbox}[overlay={\ifnum1=2 \node at (frame.north) {No};\fi
      \draw (0,0) -- (frame.south east) node[text={red}] {Foot};
      \begin{scope}\node[left] at (frame.north west) {\textbf{Head}};\end{scope}}]Text\end{tcolorbox}`,
  );
  expect(words).toMatch(/^Head ?Text ?Foot$/);
  expect(ids).toEqual(['look-left-out']);
});

it('numbers and lists a kind of box as its first options say', () => {
  const { words, nodes } = read(
    tex`\section{Tea}\begin{task}Pour.\end{task}`,
    tex`\newtcolorbox[auto counter,number within=section,number format=\Alph,list inside=tsk]{task}
      {title=Task \thetcbcounter,list text=Pouring}`,
  );
  expect(words).toMatch(/Task 1\.A ?Pour\.$/);
  expect(nodes('contentsMark').at(-1)).toMatchObject({ list: 'tsk', number: '1.A' });
});

it('makes a box a table, and shares a line among the boxes of a raster', () => {
  const table = read(tex`\begin{tcolorbox}[tabulars=ll]a&b\\c&d\\\hline\end{tcolorbox}`);
  expect([table.nodes('tableCell').length, table.ids]).toEqual([4, []]);
  const { nodes } = read(
    tex`\begin{tcbitemize}[raster columns=2]\tcbitem A\tcbitem B\tcbitem C\tcbitem D\end{tcbitemize}`,
  );
  const rows = nodes('paragraph').map(({ children }) =>
    children.filter(({ type }) => type === 'panel'),
  );
  expect(rows.map((row) => row.length).filter(Boolean)).toEqual([2, 2]);
});

it("says what a key's choices, default and first value are", () => {
  const { words } = read(
    tex`\begin{docKeys}{{doc name=milk,doc key choices={default=yes,init=no}}}\end{docKeys}`,
  );
  expect(words).toMatch(/^milk=yes\|no ?\(default yes, initially no\)$/);
});

it('gives the keys of a box to the macro that packages wrap', () => {
  const { words } = read(
    tex`\begin{tcolorbox}[title=Pot]\seen\end{tcolorbox}`,
    tex`\makeatletter\let\apply\tcb@apply@box@options
    \def\tcb@apply@box@options#1{\apply{#1}\def\seen{Lid}}\makeatother`,
  );
  expect(words).toMatch(/^Pot ?Lid$/);
});

it("keeps an example's file apart from that of the listings in it", () => {
  const { words, ids } = read(
    tex`\begin{tcboutputlisting}
    tea
    \end{tcboutputlisting}
    \begin{dispExample}
    \tcbuselistingtext
    \end{dispExample}`,
  );
  expect([words, ids]).toEqual([expect.stringMatching(/^\\tcbuselistingtext ?tea$/), []]);
});

it('sets in place what would be kept in a file, and adds to the labels of theorems', () => {
  const { words, nodes } = read(
    tex`\begin{kept}{one}[title=Pot]Lid\end{kept}\begin{law}{}{up}\end{law}`,
    tex`\tcbset{external/prefix=x,theorem label supplement={label=my-#1}}
    \newtcbexternalizetcolorbox{kept}{tcolorbox}{}{}\newtcbtheorem{law}{Law}{}{law}`,
  );
  expect(words).toMatch(/^Pot ?Lid ?Law 1$/);
  expect(nodes('anchor').map(({ name }) => name)).toEqual(['law:up', 'my-up']);
});
