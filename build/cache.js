// Converts the examples, then stores the code that V8 compiled for them beside each bundle.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '../dist/index.js';
import loader from '../dist/load.cjs';

for (const name of readdirSync('examples').filter((file) => file.includes('.'))) {
  await convert({ path: join('examples', name) }, { to: ['html', 'pdf'] });
}
for (const [path, { script }] of loader.modules) {
  writeFileSync(loader.cachePath(path), script.createCachedData());
}
