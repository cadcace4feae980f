// Internals of files, classes, packages and their options.
import type { InternalsTable } from './table.ts';

export const files: InternalsTable = {
  empty: `@currnamestack @filelist @declaredoptions @unprocessedoptions @@unprocessedoptions @curroptions
    @documentclasshook @begindocumenthook @enddocumenthook @reset@ptions
    @unknownoptionerror @twoclasseserror @twoloadclasserror default@ds ds@ @currpath CurrentFile
    CurrentFilePath CurrentFileUsed CurrentFilePathUsed @fontenc@load@list UseRawInputEncoding
    requestedLaTeXdate`,
  macros: {
    inputencodingname: 'utf8',
    '@cls@pkg': '\\ifx\\@currext\\@clsextension document class\\else package\\fi',
    '@iffileonpath#1': '\\IfFileExists{#1}',
    '@iinput#1': '\\input{#1}',
    '@include#1 ': '\\include{#1}',
    '@input@file@exists@with@hooks#1': '\\input{#1}',
    '@missingfileerror#1#2': '\\input{#1.#2}',
    'set@curr@file#1': '\\edef\\@curr@file{\\unquote@name{#1}}',
    'set@curr@file@nosearch': '\\set@curr@file',
    'quote@name#1': '"\\unquote@name{#1}"',
    'IfFileExists@': '\\IfFileExists',
    '@obsoletefile#1#2': '',
    '@addtofilelist#1': '\\xdef\\@filelist{\\ifx\\@filelist\\@empty\\else\\@filelist,\\fi#1}',
    '@providesfile#1[#2]': '\\ProvidesFile{#1}[#2]\\endgroup',
    '@pr@videpackage[#1]': '\\ProvidesFile{\\@currname.\\@currext}[#1]',
    '@ptionlist#1': '\\@ifundefined{opt@#1}\\@empty{\\csname opt@#1\\endcsname}',
    '@pass@ptions#1#2#3': '\\@passoptions{#2}{#3}{#1}',
    '@use@ption': '\\csname ds@\\CurrentOption\\endcsname',
    '@ifl@aded#1#2': '\\@ifundefined{ver@#2.#1}\\@secondoftwo\\@firstoftwo',
    '@ifl@ter#1#2': '\\expandafter\\@ifl@t@r\\csname ver@#2.#1\\endcsname',
    '@onefilewithoptions#1[#2][#3]#4': '\\@loadfile{#2}{#1}{#4}',
    '@fileswithoptions#1':
      '\\ifx#1\\@clsextension\\expandafter\\LoadClass\\else\\expandafter\\RequirePackage\\fi',
    '@loadwithoptions#1#2#3': '\\@loadfile{\\@ptionlist{\\@currname.\\@currext}}{#3}{#1}',
    'protected@file@percent': '',
    '@writefile#1#2': '',
    '@setckpt#1#2': '',
    'citation#1': '',
    'bibdata#1': '',
    'bibstyle#1': '',
    newlabel: '\\@newl@bel r',
    '@newl@bel#1#2#3': '\\global\\@namedef{#1@#2}{#3}',
    '@testdef#1#2#3': '',
    PreviousTotalPages: '0',
  },
  counts: 'g_shipout_totalpages_int g_shipout_readonly_int ReadonlyShipoutCounter',
};
