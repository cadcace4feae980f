// LaTeX's names for families of type, and the OpenType families that are the same design.
import type { FontFamily, Typeface } from '../../../tree/types.ts';

/** A line has the names in LaTeX, and then the families to look for. */
const DESIGNS: Record<FontFamily, string> = {
  serif: `
    ptm qtm txr ntxtlf ntxr ntxlf: TeX Gyre Termes, TeX Gyre TermesX, Nimbus Roman, Times New Roman, Times, Liberation Serif, Tinos, FreeSerif
    ppl pplx pplj qpl pxr zpltlf zpllf zplosf: TeX Gyre Pagella, P052, Palatino, Palatino Linotype, Book Antiqua
    pbk qbk: TeX Gyre Bonum, URW Bookman, Bookman Old Style
    pnc qcs fnc: TeX Gyre Schola, C059, Century Schoolbook
    pzc qzc: TeX Gyre Chorus, Z003, Apple Chancery
    bch mdbch XCharter: XCharter, Charter, Bitstream Charter, Charis SIL
    put futs futx futj mdput erewhon: Erewhon, Utopia, Heuristica
    fxl LinuxLibertineT: Linux Libertine O, Libertinus Serif, Linux Libertine
    LibertinusSerif: Libertinus Serif, Linux Libertine O
    fve: Bitstream Vera Serif, DejaVu Serif
    jkp: KpRoman
    ugm mdugm EBGaramond: EB Garamond, Garamond
    ybv Baskervaldx: Baskervaldx, Baskervald ADF Std, Libre Baskerville, Baskerville
    ccr: CMU Concrete
    antt: Antykwa Torunska
    gentium: Gentium Plus, Gentium
    SourceSerifPro: Source Serif Pro, Source Serif 4
    stix stix2: STIX Two Text, STIX, STIXGeneral`,
  sans: `
    phv qhv txss pxss: TeX Gyre Heros, Nimbus Sans, Helvetica, Arial, Liberation Sans, Arimo, FreeSans
    pag qag: TeX Gyre Adventor, URW Gothic, Century Gothic
    fxb LinuxBiolinumT: Linux Biolinum O, Libertinus Sans, Linux Biolinum
    LibertinusSans: Libertinus Sans, Linux Biolinum O
    fvs: Bitstream Vera Sans, DejaVu Sans
    jkpss: KpSans
    cmbr: CMU Bright
    SourceSansPro: Source Sans Pro, Source Sans 3`,
  mono: `
    pcr qcr: TeX Gyre Cursor, Nimbus Mono PS, Courier New, Courier, FreeMono, Liberation Mono
    zi4 fi4: Inconsolata, Inconsolatazi4, InconsolataN
    fvm: Bitstream Vera Sans Mono, DejaVu Sans Mono
    ul9: Luxi Mono
    jkptt: KpMono
    LinuxLibertineMonoT: Linux Libertine Mono O, Libertinus Mono
    txtt newtxtt pxtt: TXTT`,
};

export const COMPUTER_MODERN: Record<FontFamily, string> = {
  serif: 'cmr',
  sans: 'cmss',
  mono: 'cmtt',
};
/** Computer Modern and its later cuts, by the names of LaTeX, of files and of OpenType. */
const BUILT_IN =
  /^(?:(?:cm(?!br)|m?lm|clm|ae|ec|zlm)[a-z\d]{1,6}$|lm(?:roman|sans|mono)(?!.*(?:cond|dunh|prop|quot))|cmun|newcm|(?:new ?)?computer ?modern|latin ?modern|CMU ?(?:Serif|Sans|Typewriter))/i;
const FIGURE_STYLES = /-(?:T?(?:LF|OsF)|Sup|Inf)$/i;

/** Which of the three families is nearest to a font or family of this name. */
export function familyOf(name: string): FontFamily {
  if (/mono|code|courier|cursor|consol|menlo|typewriter|anonymous/i.test(name)) return 'mono';
  if (
    /sans|helvet|arial|heros|gothic|grotes|verdana|adventor|biolinum|lato|roboto(?!slab)|iwona|kurier/i.test(
      name,
    )
  )
    return 'sans';
  if (!/^[a-z\d-]+$/.test(name) || name.length > 9) return 'serif';
  if (/tt|cr|zi4|fvm/.test(name)) return 'mono';
  return /ss|hv|pag|fvs/.test(name) ? 'sans' : 'serif';
}

export function isComputerModern(name: string): boolean {
  return BUILT_IN.test(name);
}

let known: Map<string, Typeface> | undefined;

function readDesigns(): Map<string, Typeface> {
  const read = new Map<string, Typeface>();
  for (const [standIn, lines] of Object.entries(DESIGNS) as [FontFamily, string][]) {
    for (const line of lines.trim().split(/\n\s*/)) {
      const [codes = '', names = ''] = line.split(': ');
      for (const code of codes.split(' ')) read.set(code, { names: names.split(', '), standIn });
    }
  }
  return read;
}

const designs = (): Map<string, Typeface> => (known ??= readDesigns());

export const isKnownFamily = (code: string): boolean => designs().has(code);

/** The name, and after it those of the same design. */
export function equivalents(name: string): string[] {
  const plain = (text: string): string => text.replaceAll(' ', '').toLowerCase();
  const design = [...designs().values()].find(({ names }) =>
    names.some((other) => plain(other) === plain(name)),
  );
  return [...new Set([name, ...(design?.names ?? [])])];
}

/** Most packages of today name a family for its OpenType name and its kind of figures: `Cabin-TLF`. */
export function typefaceOf(code: string): Typeface {
  if (isComputerModern(code)) return { names: [], standIn: familyOf(code) };
  const name = code.replace(FIGURE_STYLES, '');
  const design = designs().get(name) ?? { names: [name], standIn: familyOf(name) };
  return /osf$|^(?:pplj|futj)$/i.test(code) ? { ...design, features: ['onum'] } : { ...design };
}
