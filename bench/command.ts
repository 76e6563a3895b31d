// A whole command: start-up, reading files, kernels and JSON.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeRecord } from '../bindings/index.js';
import type { Case } from './cases.js';
import { benchMotion, SAMPLES } from './motion.js';

const [FILES, MOTIONS, PERIODS, STRENGTHS] = [250, 30, 59, 8];
export const RATIO_FLAGS = '--periods 0.1:3:0.05 --strength-ratios 1.5,2,3,4,5,6,7,8 --hardening 0'.split(
  ' ',
);

let files: string[] | undefined;

function writeFiles(): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'nearfault-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const texts = Array.from({ length: MOTIONS }, (_, i) =>
    writeRecord({ record: benchMotion(i + 1), format: 'at2' }),
  );
  return Array.from({ length: FILES }, (_, i) => {
    const path = join(folder, `${i}.AT2`);
    writeFileSync(path, texts[i % MOTIONS]);
    return path;
  });
}

export const commandFiles = (): string[] => (files ??= writeFiles());

export const COMMAND_CASE: Case = {
  name: `The whole \`ratios\` command, ${FILES} files`,
  unit: 'sample and oscillator',
  units: FILES * SAMPLES * PERIODS * STRENGTHS,
  budget: 0.4,
  run() {
    const command = [
      'dist/cli/main.js',
      'ratios',
      ...commandFiles(),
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
