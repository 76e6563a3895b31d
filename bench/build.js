// Through rolldown's API, since its command lists every chunk at any level of logging.
import { build } from 'rolldown';
import { common } from '../rolldown.config.js';

const input = ['bench/main.ts', 'bench/jobs/fresh.ts', 'bench/kernels/grow.ts'];

await build({ ...common, input, output: { dir: 'build/bench' } });
