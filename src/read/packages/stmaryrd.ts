import type { PackageEntry } from '../latex/binding.ts';
import { addMath } from '../latex/math/formula.ts';
import { defineMathSymbols } from '../latex/math/symbols.ts';
import type { Latex } from '../latex/latex.ts';

/** KaTeX cannot make a double bracket grow, so two plain ones grow in its place. */
function defineBracket(latex: Latex, name: string, single: string): void {
  latex.alias(`@${name}`, name);
  latex.defineCommand(name, [], () => {
    const { top } = latex.tree;
    const size =
      top.kind === 'math' && /\\(?:left|right|[bB]igg?[lr]?)\s*$/.exec(top.source.slice(-10))?.[0];
    if (size) addMath(latex, `${single}\\mkern-5mu${size}${single}`);
    else latex.push(`\\@${name}`);
  });
}

function bindStmaryrd(latex: Latex): void {
  defineMathSymbols(latex, 'mathopen', 'llbracket ⟦ llparenthesis ⦇ Lbag ⟅ lbag ⟅');
  defineMathSymbols(latex, 'mathclose', 'rrbracket ⟧ rrparenthesis ⦈ Rbag ⟆ rbag ⟆');
  latex.defineMacros({
    sslash: '\\mathbin{/\\mkern-6mu/}',
    talloblong: '\\mathbin{[\\mkern-1.5mu]}',
    fatslash: '\\sslash',
    fatbslash: '\\mathbin{\\backslash\\mkern-6mu\\backslash}',
  });
  defineBracket(latex, 'llbracket', '[');
  defineBracket(latex, 'rrbracket', ']');
  defineMathSymbols(latex, 'mathord', 'lightning ↯');
  defineMathSymbols(
    latex,
    'mathop',
    'bigsqcap ⨅ bigbox □ bigtriangleup △ bigtriangledown ▽ bigcurlyvee ⋎ bigcurlywedge ⋏ bigparallel ∥ biginterleave ⫼',
  );
  defineMathSymbols(
    latex,
    'mathbin',
    `boxast ⧆ boxbar ◫ boxbox ⧈ boxbslash ⧅ boxcircle ⧇ boxdot ⊡ boxempty □ boxslash ⧄ fatsemi ⨾ interleave ⫴
     obar ⌽ obslash ⦸ ogreaterthan ⧁ olessthan ⧀ oblong ▯ varoast ⊛ varobar ⌽
     varobslash ⦸ varocircle ⊚ varodot ⊙ varominus ⊖ varoplus ⊕ varoslash ⊘ varotimes ⊗ vartimes ×
     varcurlyvee ⋎ varcurlywedge ⋏ varbigcirc ○ bindnasrepma ⅋ Yup ⅄`,
  );
  defineMathSymbols(
    latex,
    'mathrel',
    `mapsfrom ↤ Mapsfrom ⤆ Mapsto ⤇ longmapsfrom ⟻ Longmapsfrom ⟽ Longmapsto ⟾ leftarrowtriangle ⇽
     rightarrowtriangle ⇾ leftrightarrowtriangle ⇿ shortleftarrow ← shortrightarrow → shortuparrow ↑
     shortdownarrow ↓ nnearrow ↗ nnwarrow ↖ ssearrow ↘ sswarrow ↙ trianglelefteqslant ⊴
     trianglerighteqslant ⊵ ntrianglelefteqslant ⋬ ntrianglerighteqslant ⋭ subsetplus ⪿ supsetplus ⫀`,
  );
}

export const stmaryrd: PackageEntry = {
  files: 'stmaryrd.sty',
  state: 'bound',
  binding: bindStmaryrd,
};
