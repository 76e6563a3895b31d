// A whole command: start-up, reading files, kernels and JSON.
import { execFileSync } from 'node:child_process';
import { benchFiles } from '../files.js';
import { SAMPLES } from '../motion.js';
import type { Case } from './cases.js';

const [FILES, PERIODS, STRENGTHS] = [250, 59, 8];
const RATIO_FLAGS = '--periods 0.1:3:0.05 --strength-ratios 1.5,2,3,4,5,6,7,8 --hardening 0'.split(' ');

export const COMMAND_CASE: Case = {
  name: `The whole \`ratios\` command, ${FILES} files`,
  unit: 'sample and oscillator',
  units: FILES * SAMPLES * PERIODS * STRENGTHS,
  budget: 0.4,
  run() {
    const command = [
      'dist/cli/main.js',
      'ratios',
      benchFiles(FILES),
      ...RATIO_FLAGS,
      '--json',
      '--threads',
      '1',
    ];
    const json = execFileSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 1e8, stdio: 'pipe' });
    const { records } = JSON.parse(json) as { records: { ratios: number[][] }[] };
    if (records.length !== FILES || records[0].ratios.flat().length !== PERIODS * STRENGTHS)
      throw new Error(
        `The command gave ratios for ${records.length} of ${FILES} files, or not for every oscillator.`,
      );
  },
};
