// Rarer commands of the kernel's interface, most of them from 2020 on.
import type { InternalsTable } from './table.ts';

export const recent: InternalsTable = {
  empty: `MathCollectTrue MathCollectFalse UseLegacyTextSymbols emreset DebugMarksOn DebugMarksOff
    DebugTablesOn DebugTablesOff DebugShipoutsOn DebugShipoutsOff tracefloats tracefloatsoff
    tracefloatvals loggingoutput ShowDocumentProperties LogDocumentProperties EndModuleRelease`,
  symbols: 'asciispace ␣',
  macros: {
    expandableinput: '\\@@input',
    endline: '\\cr',
    obeyedspace: '\\space',
    emforce: '\\em',
    legacyoldstylenums: '\\oldstylenums',
    textcompsubstdefault: 'cmr',
    'CheckEncodingSubset#1#2#3#4#5': '#1{#2}#5',
    'mathhexbox#1#2#3': '\\mbox{$\\mathchar"#1#2#3$}',
    'MathMLintent#1#2': '{#2}',
    'MathMLarg#1#2': '{#2}',
    'IfMarksEqualT#1#': '\\@marksequal{#1}\\@firstofone\\@gobble',
    'IfMarksEqualF#1#': '\\@marksequal{#1}\\@gobble\\@firstofone',
    '@marksequal#1#2#3#4#5#6': '\\IfMarksEqualTF#1{#4}{#5}{#6}#2#3',
    'IfFontSeriesContextTF#1':
      '\\ifnum\\pdfstrcmp{\\f@series}{\\csname#1default\\endcsname}=\\z@\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi',
    'IfFontSeriesContextT#1#2': '\\IfFontSeriesContextTF{#1}{#2}{}',
    'IfFontSeriesContextF#1': '\\IfFontSeriesContextTF{#1}{}',
    // No older release of a package is ever asked for.
    'IfTargetDateBefore#1': '\\@secondoftwo',
    NeedsDocumentMetadata:
      '\\IfDocumentMetadataF{\\@latex@error{\\noexpand\\DocumentMetadata is needed}{}}',
    'GetDocumentProperty#1#2': '\\GetDocumentProperties{#1/#2}',
    SaveLastSkip: '\\@tempskipb\\lastskip\\unskip',
    RestoreLastSkip: '\\ifvmode\\vskip\\else\\hskip\\fi\\@tempskipb',
  },
  ignored: [
    ['NewStructureName ShowFloat', ['tokens']],
    ['AssignStructureRole LoadFontDefinitionFile', ['tokens', 'tokens']],
    ['NewModuleRelease DeclareFontFamilySubstitution', ['tokens', 'tokens', 'tokens']],
  ],
};

/** `\DocumentMetadata` brings these. Sidehead tags its PDF from the tree, so they ask for nothing. */
export const tagging: InternalsTable = {
  empty: 'tagstructend tagmcend tagpdfparaOn tagpdfparaOff tagstop tagstart',
  macros: { 'tagmcifinTF#1': '\\@firstofone', 'tagpdfsuppressmarks#1': '#1' },
  ignored: [
    ['tagpdfsetup tagstructbegin tagstructuse tagmcbegin tagmcuse tagtool ShowTagging', ['tokens']],
  ],
};
