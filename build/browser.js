// Builds the page's script, style sheet and fonts into dist/web/.
import { build } from 'esbuild';
import { buildWebFaces } from './web-faces.js';

await build({
  entryPoints: [
    { in: 'src/write/html/browser/main.ts', out: 'page' },
    { in: 'src/write/html/style/page.css', out: 'page' },
    { in: 'src/cli/preview/browser/main.ts', out: 'preview' },
    { in: 'src/cli/preview/browser/panel.css', out: 'preview' },
  ],
  outdir: 'dist/web',
  bundle: true,
  minify: true,
  format: 'iife',
  target: ['chrome123', 'firefox125', 'safari17.5'],
  logLevel: 'warning',
});
await buildWebFaces('dist/web/faces');
