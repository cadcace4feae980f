// The keys of fancyvrb, fvextra and minted, which are one family.
import { perDocument, words, type KeyUse } from '../../latex/binding.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import { keyCall } from '../../latex/key-families.ts';
import type { Latex } from '../../latex/latex.ts';
import { Defaults, parseSettings, type Setting, type Settings } from '../../latex/settings.ts';
import { stringTokens, type Tokens } from '../../tex/tokens.ts';

const OBEYED = `aftersave baseline baselinestretch boxwidth codes commandchars commentchar defineactive
  firstline firstnumber fontfamily fontseries fontshape fontsize formatcom frame framerule framesep
  gobble hfuzz label labelposition lastline numberblanklines numbers numbersep obeytabs reflabel
  rulecolor samepage showspaces showtabs stepnumber tabsize xleftmargin xrightmargin fileext
  afterbuffer backgroundcolor bgcolor bgcolorpadding backgroundcolorpadding breaklines breakanywhere
  breakautoindent breakbytoken breakbytokenanywhere breaknonspaceingroup breakpreferspaces
  bufferlengthname bufferlinename buffername bufferer globalbuffer curlyquotes extra fontencoding
  highlightcolor highlightlines insertenvname linenos mathescape numberfirstline retokenize
  stepnumberfromfirst stepnumberoffsetvalues texcomments texcl vargsingleline wrapperenvarg
  wrapperenvname wrapperenvopt writefilehandle writer beameroverlays
  autogobble encoding outencoding envname escapeinside gobblefilter ignorelexererrors keywordcase
  literalenvname literatecomment python3 startinline stripall stripnl tokenmerge rangeregex
  rangeregexmatchnumber rangeregexdotall rangeregexmultiline rangestartstring rangestartstringline
  rangestartafterstring rangestartafterstringline rangestopstring rangestopstringline
  rangestopbeforestring rangestopbeforestringline`;

/** Every other key that the three packages have changes only the look. */
const LOOK = `fillcolor listparameters resetmargins vspace space spacecolor spacebreak tab tabcolor
  style codetagify funcnamehighlighting breakcollapsespaces breakanywhereinlinestretch
  ${['', 'constant', 'declaration', 'namespace', 'pseudo', 'reserved', 'type'].map((kind) => `extrakeywords${kind}`).join(' ')}`;
const OF_BREAKS =
  /^break(?:after|before|anywheresymbol|indent|symbol)|^(?:backgroundcolor|bgcolor)(?:boxoverlap|vphantom)$/;

export const fancyDefaults = perDocument((latex) => new Defaults(latex));
const knownKeys = perDocument(() => new Set(words(`${OBEYED} ${LOOK}`)));

/** Only keys that the packages have are reported here. */
export function leftOutOf(settings: Settings): KeyUse {
  return {
    look: [LOOK, ...[...settings.values.keys()].filter((key) => OF_BREAKS.test(key))].join(' '),
  };
}

/** `\fvset`. A starred key adds to the value, and a key that a package has added is called. */
export function setFancyKeys(latex: Latex, list: Tokens | undefined): void {
  const defaults = fancyDefaults(latex);
  for (const [given, value] of parseSettings(latex, list)) {
    const key = given.replace(/\*$/, '');
    const entry = { key, keyTokens: stringTokens(key), value: value && [...value], item: [] };
    const call = keyCall(latex, ['KV@FV@'], entry);
    if (call) latex.run(call);
    else if (!knownKeys(latex).has(key) && !OF_BREAKS.test(key))
      latex.report('unknown-key', { key });
    const earlier = key === given ? [] : (defaults.with().tokens(key) ?? []);
    const settings: Setting[] = [[key, value && [...earlier, ...value]]];
    if (key === 'linenos')
      settings.push([
        'numbers',
        stringTokens(value && latex.string(value).startsWith('f') ? 'none' : 'left'),
      ]);
    if (key === 'backgroundcolor') settings.push(['bgcolor', value]);
    defaults.add(settings);
  }
}

/** The keys in force, with those of the command or environment that has just begun. */
export function useKeyValues(latex: Latex): Settings {
  const given = expansionOf(latex, 'FV@KeyValues');
  latex.setMacro('FV@KeyValues', []);
  setFancyKeys(latex, given);
  return fancyDefaults(latex).with();
}
