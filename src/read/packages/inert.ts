// Packages that have nothing to do here.
import type { PackageEntry } from '../latex/binding.ts';

export const inert: readonly PackageEntry[] = [
  {
    files: `flafter.sty fltrace.sty fewerfloatpages.sty morefloats.sty stfloats.sty dblfloatfix.sty
    mparhack.sty marginfix.sty`,
    state: 'inert',
    reason: 'Sidehead places floats and margin notes itself.',
  },
  {
    files: `hyperxmp.sty breakurl.sty hypdestopt.sty pdfpagelabels.sty footnotebackref.sty
    pdfcolmk.sty pdfsync.sty thumbpdf.sty hypdvips.sty luacolor.sty glyphtounicode.tex
    aeguill.sty`,
    state: 'inert',
    reason: 'Sidehead writes the PDF itself.',
  },
  {
    files: 'latex-lab-testphase-l3doc.sty latex-lab-testphase-firstaid.sty',
    state: 'inert',
    reason: 'Sidehead tags the PDF itself.',
  },
  {
    files: 'epstopdf.sty epstopdf-base.sty grffile.sty',
    state: 'inert',
    reason: 'Sidehead finds and reads pictures itself.',
  },
  {
    files: `scrhack.sty fixltx2e.sty morewrites.sty xcolor-patch.sty xkvltxp.sty makerobust.sty
    ellipsis.sty notoccite.sty`,
    state: 'inert',
    reason: 'It mends a fault that Sidehead does not have.',
  },
  {
    files: 'filecontents.sty chngcntr.sty remreset.sty',
    state: 'inert',
    reason: "LaTeX's kernel has its commands.",
  },
  {
    files: 'nag.sty syntonly.sty rerunfilecheck.sty',
    state: 'inert',
    reason: 'It only checks a run of TeX.',
  },
  {
    files: 'docidx2e.sty docindex.sty',
    state: 'inert',
    reason: 'Sidehead sorts and formats the index itself.',
  },
];
