import { common } from '../rolldown.config.js';

const input = ['bench/main.ts', 'bench/jobs/fresh.ts', 'bench/kernels/grow.ts'];

export default { ...common, input, output: { dir: 'build/bench' } };
