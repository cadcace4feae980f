// Builds dist/: font tables, the page script, the bundles and the type declarations.
// `node build/all.js bundle` runs only the named steps.
const steps = {
  fonts: () => import('../fonts/build.js'),
  browser: () => import('./browser.js'),
  bundle: () => import('./bundle.js'),
  api: () => import('./api.js'),
  cache: () => import('./cache.js'),
  manual: () => import('./manual.js'),
  types: () => import('./types.js'),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(steps);
for (const name of chosen) await steps[name]();
