// Writes the package's types: dist/api.d.ts, and beside each entry point the list of what it exports.
import { writeFileSync } from 'node:fs';
import { ENTRIES, publicSurface } from './surface.js';

const { declarations, exported } = publicSurface();
for (const [name, path] of Object.entries(ENTRIES)) {
  const from = `${path.includes('/') ? '..' : '.'}/api.js`;
  writeFileSync(
    `dist/${path}.d.ts`,
    `/** @module ${name} */\nexport {\n  ${exported[name].join(',\n  ')},\n} from '${from}';\n`,
  );
}
// Last, since the build takes this file to mean that the types are whole.
writeFileSync('dist/api.d.ts', declarations);
