import { common } from '../rolldown.config.js';

export default { ...common, input: ['bench/main.ts', 'bench/grow.ts'], output: { dir: 'build/bench' } };
