// Packages that choose the document's families of type.
import type { FontFamily } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { declareFamily, DEFAULT_MACROS } from '../latex/faces/index.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { optionSettings, Settings } from '../latex/settings.ts';

/**
 * For each package, LaTeX's names for its serif, sans and mono families; a dash leaves one as it is.
 * `math` marks one that has faces for formulas too, and `ams` one that has the AMS symbols.
 */
const PACKAGES = `
  lmodern cfr-lm mlmodern: lmr lmss lmtt
  times pslatex: ptm phv pcr
  mathptm mathptmx: ptm - - math
  palatino: ppl phv pcr
  mathpazo mathpple: ppl - - math
  helvet: - phv
  courier: - - pcr
  avant: - pag
  bookman: pbk pag pcr
  newcent: pnc pag pcr
  chancery: pzc
  charter: bch
  XCharter: XCharter
  utopia erewhon: put
  fourier: put - - math
  txfonts newtx: txr txss txtt math ams
  pxfonts newpx: pxr pxss pxtt math ams
  newtxtext: ntxtlf qhv
  newpxtext: zpltlf qhv
  newtxtt: - - newtxtt
  newtxmath newpxmath MnSymbol: - - - math ams
  stix stix2: stix - - math ams
  euler eulervm sansmath sfmath mathastext libertinust1math mathdesign: - - - math
  tgtermes: qtm
  tgpagella: qpl
  tgbonum: qbk
  tgschola: qcs
  tgchorus: qzc
  tgheros: - qhv
  tgadventor: - qag
  tgcursor: - - qcr
  nimbusmono nimbusmononarrow: - - pcr
  libertine: LinuxLibertineT LinuxBiolinumT
  biolinum: - LinuxBiolinumT
  libertinus libertinus-type1 libertinus-otf: LibertinusSerif LibertinusSans
  inconsolata zi4: - - zi4
  bera: fve fvs fvm
  beraserif: fve
  berasans: - fvs
  beramono: - - fvm
  luximono: - - ul9
  dejavu dejavu-otf: DejaVuSerif DejaVuSans DejaVuSansMono
  DejaVuSerif: DejaVuSerif
  DejaVuSans: - DejaVuSans
  DejaVuSansMono: - - DejaVuSansMono
  sourceserifpro: SourceSerifPro
  sourcesanspro sourcesans: - SourceSansPro
  sourcecodepro: - - SourceCodePro
  kpfonts: jkp jkpss jkptt math ams
  cmbright: cmbr cmbr - math
  concrete beton: ccr
  ccfonts: ccr - - math
  ebgaramond: EBGaramond
  baskervald Baskervaldx: Baskervaldx
  cochineal: Cochineal
  crimson: Crimson
  fbb: fbb
  gentium: gentium
  iwona: Iwona
  kurier: Kurier
  anttor: antt
  Alegreya: Alegreya
  AlegreyaSans: - AlegreyaSans
  FiraSans: - FiraSans
  FiraMono: - - FiraMono
  noto: NotoSerif NotoSans NotoSansMono
  noto-serif: NotoSerif
  noto-sans: - NotoSans
  noto-mono: - - NotoSansMono
  paratype: PTSerif PTSans PTMono
  PTSerif: PTSerif
  PTSans: - PTSans
  PTMono: - - PTMono
  plex-serif: IBMPlexSerif
  plex-sans: - IBMPlexSans
  plex-mono: - - IBMPlexMono
  merriweather: Merriweather MerriweatherSans
  lato: - Lato
  roboto: - Roboto
  opensans: - OpenSans
  cabin: - Cabin
  cantarell: - Cantarell
  universalis: - UniversalisADFStd
  comfortaa: - Comfortaa
  raleway: - Raleway
  montserrat: - Montserrat
  AnonymousPro: - - AnonymousPro
  ETbb: ETbb
  baskervillef: BaskervilleF
  librebaskerville: LibreBaskerville
  garamondx: zgmx
  garamondlibre: GaramondLibre
  CormorantGaramond: CormorantGaramond
  CrimsonPro: CrimsonPro
  heuristica: Heuristica
  spectral: Spectral
  stickstootext: SticksTooText
  scholax: TeXGyreScholaX
  fouriernc: pnc - - math
  mtpro2 mathtime newtxsf notomath: - - - math
  arev: fav fav fvm math
  sansmathfonts: - xcmss - math
  classico: - URWClassico
  carlito: - Carlito
  gillius gillius2: - GilliusADF
  inter: - Inter
  atkinson: - AtkinsonHyperlegible
  droidsans: - DroidSans
  droidsansmono: - - DroidSansMono
  GoSans: - Go
  GoMono: - - GoMono
  roboto-mono: - - RobotoMono
  libertineMono: - - LinuxLibertineMonoT
  CascadiaCode cascadia-code: - - CascadiaCode`;

/** The options by which a package leaves a family as it is. */
const DECLINING: Record<FontFamily, string> = {
  serif: 'sf',
  sans: 'rm nosans nohelv',
  mono: 'rm sf nott',
};
/** What `scaled` means with no value. */
const USUAL_SCALE = 0.95;

function choose(
  latex: Latex,
  family: FontFamily,
  given: string,
  settings: Settings,
  isOnly: boolean,
): void {
  if (!isOnly && words(DECLINING[family]).some((option) => settings.isOn(option))) return;
  const isOldStyle =
    family !== 'mono' && ['osf', 'oldstyle'].some((option) => settings.isOn(option));
  const code = isOldStyle && !given.startsWith('lm') ? `${given}-OsF` : given;
  const scale =
    settings.number('scaled') ??
    settings.number('scale') ??
    (settings.has('scaled') && USUAL_SCALE);
  declareFamily(latex, code, scale && (isOnly || family === 'sans') ? { scale } : {});
  latex.setMacro(DEFAULT_MACROS[family], code);
  const isMain = settings.isOn('sfdefault') || (isOnly && settings.isOn('default'));
  if (family === 'sans' && isMain) latex.defineMacros({ familydefault: '\\sfdefault' });
}

function bindFontPackage(latex: Latex, options: readonly string[]): void {
  const name = latex.string('\\@currname');
  const rows = PACKAGES.split('\n').map((row) => row.split(':').map(words));
  const fields = rows.find(([names]) => names?.includes(name))?.[1] ?? [];
  const settings = new Settings(latex, optionSettings(latex, options));
  const chosen = (['serif', 'sans', 'mono'] as const).flatMap((family, index) =>
    (fields[index] ?? '-') === '-' ? [] : [{ family, code: fields[index]! }],
  );
  for (const { family, code } of chosen) choose(latex, family, code, settings, chosen.length === 1);
  if (fields.includes('math')) latex.leaveOut(`${name}'s type for formulas`, 'look');
  if (fields.includes('ams')) loadPackage(latex, 'amssymb');
  if (name.startsWith('libertin')) latex.alias('textsu', 'textsuperscript');
  if (name.endsWith('-otf')) loadPackage(latex, 'fontspec');
}

export const fontPackages: PackageEntry = {
  files: PACKAGES.replace(/:.*/g, '').replace(/\S+/g, '$&.sty'),
  state: 'bound',
  binding: bindFontPackage,
};

export const fontMachinery: PackageEntry = {
  files: `ae.sty aecompl.sty type1cm.sty type1ec.sty fix-cm.sty anyfontsize.sty exscale.sty cmap.sty
    mmap.sty bold-extra.sty slantsc.sty fontaxes.sty t1enc.sty textcomp.sty upquote.sty ucs.sty
    inputenx.sty luainputenc.sty xunicode.sty rawfonts.sty oldlfont.sty newlfont.sty
    tracefnt.sty tabfigures.sty libertinehologopatch.sty`,
  state: 'inert',
  reason: 'Text is Unicode, and every face is there in any size and shape.',
};
