// Usage: npm run manual. Draws the manual's figures and writes its generated tables.
import { writeFileSync } from 'node:fs';
import { FIGURES } from './figures/index.js';
import { GENERATED, withTables } from './tables.js';

for (const [name, draw] of Object.entries(FIGURES)) writeFileSync(`docs/figures/${name}`, draw());
for (const page of Object.keys(GENERATED)) writeFileSync(page, withTables(page));
