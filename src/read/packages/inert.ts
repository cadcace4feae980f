// Packages that have nothing to do here.
import type { PackageEntry } from '../latex/binding.ts';

export const inert: readonly PackageEntry[] = [
  {
    files: `typearea.sty scrhack.sty tocbibind.sty flafter.sty fltrace.sty fewerfloatpages.sty
    morefloats.sty stfloats.sty dblfloatfix.sty balance.sty flushend.sty emptypage.sty
    nopageno.sty showframe.sty showkeys.sty showlabels.sty refcheck.sty layouts.sty crop.sty
    hyperxmp.sty backref.sty breakurl.sty hypdestopt.sty hypbmsec.sty pdfpagelabels.sty
    footnotebackref.sty pdfcolmk.sty epstopdf.sty epstopdf-base.sty grffile.sty mparhack.sty
    marginfix.sty ellipsis.sty nag.sty multitoc.sty fnpct.sty chngcntr.sty remreset.sty
    cite.sty notoccite.sty syntonly.sty`,
    state: 'inert',
    reason: 'Sidehead lays out the pages and writes the PDF itself.',
  },
  {
    files: `fixltx2e.sty filecontents.sty morewrites.sty pdfsync.sty thumbpdf.sty xcolor-patch.sty
    hypdvips.sty rerunfilecheck.sty aeguill.sty luacolor.sty footnpag.sty layaureo.sty
    tocstyle.sty fncychap.sty makerobust.sty xkvltxp.sty glyphtounicode.tex`,
    state: 'inert',
    reason: 'It works around a limit of TeX or of an older LaTeX.',
  },
  {
    files: `docidx2e.sty docindex.sty`,
    state: 'inert',
    reason: 'Sidehead sorts and formats the index itself.',
  },
];
