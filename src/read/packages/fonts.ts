// Font packages that define no symbols.
import type { PackageEntry } from '../latex/binding.ts';

export const fonts: PackageEntry = {
  files: `lmodern.sty times.sty mathptm.sty mathptmx.sty mathpazo.sty mathpple.sty palatino.sty
    helvet.sty courier.sty avant.sty bookman.sty chancery.sty charter.sty newcent.sty utopia.sty
    pslatex.sty ae.sty aecompl.sty cmbright.sty fourier.sty kpfonts.sty libertine.sty
    libertinus.sty libertinust1math.sty biolinum.sty newtxtext.sty newtxtt.sty newpxtext.sty
    tgtermes.sty tgpagella.sty tgheros.sty tgcursor.sty tgbonum.sty tgschola.sty tgadventor.sty
    tgchorus.sty inconsolata.sty zi4.sty beramono.sty berasans.sty beraserif.sty bera.sty
    luximono.sty DejaVuSans.sty DejaVuSansMono.sty DejaVuSerif.sty dejavu.sty sourcecodepro.sty
    sourcesanspro.sty sourceserifpro.sty XCharter.sty ebgaramond.sty baskervald.sty
    Baskervaldx.sty cochineal.sty erewhon.sty fbb.sty FiraSans.sty FiraMono.sty lato.sty
    roboto.sty noto.sty opensans.sty cabin.sty PTSerif.sty PTSans.sty PTMono.sty paratype.sty
    plex-serif.sty plex-sans.sty plex-mono.sty mlmodern.sty cfr-lm.sty concrete.sty ccfonts.sty
    beton.sty euler.sty eulervm.sty mathdesign.sty iwona.sty kurier.sty anttor.sty gentium.sty
    crimson.sty AlegreyaSans.sty Alegreya.sty type1cm.sty type1ec.sty fix-cm.sty anyfontsize.sty
    exscale.sty cmap.sty mmap.sty bold-extra.sty slantsc.sty fontaxes.sty sansmath.sty
    sfmath.sty t1enc.sty textcomp.sty upquote.sty ucs.sty inputenx.sty selinput.sty
    luainputenc.sty xunicode.sty rawfonts.sty oldlfont.sty newlfont.sty tracefnt.sty
    mathastext.sty cantarell.sty universalis.sty comfortaa.sty tabfigures.sty
    libertinus-type1.sty AnonymousPro.sty sourcesans.sty raleway.sty montserrat.sty
    merriweather.sty nimbusmono.sty nimbusmononarrow.sty newtx.sty newpx.sty`,
  state: 'inert',
  reason: 'The theme chooses the faces.',
};
