// What the bundles of the command, the API and the libraries have in common.
export const COMPACT = {
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
};

export const SHARED = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  write: false,
  metafile: true,
  logLevel: 'warning',
};
