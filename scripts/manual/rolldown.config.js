import { common } from '../../rolldown.config.js';

export default {
  ...common,
  input: 'scripts/manual/main.ts',
  output: { file: 'build/manual.js', codeSplitting: false },
};
