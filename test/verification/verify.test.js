import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { HAZARD_MODELS } from '../../bindings/hazard/models/index.js';
import * as api from '../../bindings/index.js';
import { OTHER_MODELS } from '../../bindings/study/other-models.js';
import { newDigest } from '../../bindings/verification/digest.js';
import { ROOT, workspace } from '../support/cli.js';

const kernel = vi.hoisted(() => ({ offered: [], used: new Set() }));
vi.mock('../../bindings/kernel/instance.js', async (original) => {
  const real = await original();
  const core = real.kernel();
  kernel.offered = Object.keys(core);
  const watched = new Proxy({ ...core }, { get: (_, name) => (kernel.used.add(name), core[name]) });
  return { ...real, kernel: () => watched };
});

let result;
beforeAll(() => void (result = api.verify()), 60_000);

describe('verify', () => {
  it('passes, with all that a reader needs in each case', () => {
    expect(result.cases.filter(({ passed }) => !passed)).toEqual([]);
    expect(result).toMatchObject({ passed: true, digest: expect.stringMatching(/^[\da-f]{64}$/) });
    for (const { name, source, expected, obtained, tolerance } of result.cases) {
      expect(name && source).toBeTruthy();
      expect(Math.abs(obtained - expected)).toBeLessThanOrEqual(tolerance);
      expect(tolerance).toBeLessThan(0.1 * (Math.abs(expected) || 1));
    }
  });

  it('calls every export of the core', () => {
    expect(kernel.offered.filter((name) => !kernel.used.has(name))).toEqual([]);
  });

  const named = () => new Set(result.cases.flatMap(({ method, name }) => `${method}, ${name}`.split(', ')));

  it('has a case for every public function that calculates', () => {
    const composing = [
      'assess',
      'runJobs',
      'serveJobs',
      'webWorkerPool',
      'setKernel',
      'verify',
      'pairRecords',
      'calibrationSuite',
    ];
    const isText = (name) => /^(read|write)|(Json|Csv|Schema|Error)$/.test(name);
    const functions = Object.keys(api).filter((name) => typeof api[name] === 'function');
    expect(
      functions.filter((name) => !named().has(name) && !composing.includes(name) && !isText(name)),
    ).toEqual([]);
  });

  it('has a case for every published model', () => {
    const ids = [...HAZARD_MODELS, ...OTHER_MODELS].map(({ id }) => id);
    // Our own refits have no outside answer.
    expect(ids.filter((id) => !named().has(id) && !id.startsWith('esfahanian-refit'))).toEqual([]);
  });
});

describe('the digest', () => {
  const digestOf = (value) => {
    const digest = newDigest();
    digest.add(value);
    return digest.hex();
  };

  it('changes with any one bit of any number', () => {
    const values = fc.array(fc.double({ min: -1, max: 1, noNaN: true }), { minLength: 1 });
    fc.assert(
      fc.property(values, fc.nat(), (numbers, place) => {
        const changed = Float64Array.from(numbers);
        const bit = place % (64 * numbers.length);
        new Uint8Array(changed.buffer)[bit >> 3] ^= 1 << (bit & 7);
        expect(digestOf({ a: [{ b: changed }] })).not.toBe(
          digestOf({ a: [{ b: Float64Array.from(numbers) }] }),
        );
      }),
    );
  });

  it('tells shapes apart, but not the order of keys or the wording of warnings', () => {
    const shapes = [[[1], [2]], [[1, 2]], [1, 2], { a: 1 }, { b: 1 }, null, 'null', 0, -0, NaN];
    expect(new Set(shapes.map(digestOf)).size).toBe(shapes.length);
    expect(digestOf({ a: 1, b: 2, warnings: ['x'] })).toBe(digestOf({ b: 2, a: 1 }));
  });
});

describe('nearfault verify', () => {
  it("prints the library's result as JSON", () => {
    expect(workspace().json('verify')).toEqual({
      version: 1,
      ...JSON.parse(JSON.stringify(result)),
      warnings: [],
    });
  });

  /** Runs a copy of the built command in which `change` has altered one file. */
  function runChanged(change, ...flags) {
    const { path } = workspace({ 'package.json': { type: 'module' } });
    cpSync(join(ROOT, 'dist/cli'), path('cli'), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), path('node_modules'));
    const changed = readdirSync(path('cli')).filter((name) => {
      if (!name.endsWith('.js')) return false;
      const before = readFileSync(path(`cli/${name}`), 'utf8');
      writeFileSync(path(`cli/${name}`), change(before));
      return change(before) !== before;
    });
    expect(changed).toHaveLength(1);
    return spawnSync(process.execPath, [path('cli/main.js'), 'verify', ...flags], { encoding: 'utf8' });
  }

  it("fails, and names the model, when the last digit of one table's coefficient is wrong", () => {
    // Campbell and Bozorgnia's c0 at 0.03 s, a period that no other case asks for.
    const { status, stdout } = runChanged((text) => text.replace('-4.024 0.931', '-4.025 0.931'));
    expect(status).toBe(1);
    expect(stdout).toMatch(/FAILED +Sum of ln median \+ σ over the table +-3226\.4399 +-3226\.5\d+ +1e-7/);
    expect(stdout).toMatch(
      /FAILED 1 of \d+ cases: groundMotion, campbell-bozorgnia-2014\.\nDigest: [\da-f]{64}\n$/,
    );
    expect(stdout).not.toContain(result.digest);
  });

  it('fails when a coefficient of the wavelet, inside the binary, is a ten-thousandth off', () => {
    const bytesOf = (value) => Buffer.from(Float64Array.of(value).buffer);
    const binary = readFileSync(join(ROOT, 'build/kernel.wasm'));
    const wrong = Buffer.from(binary);
    const tap = 0.7148465705529157;
    bytesOf(tap + 1e-4).copy(wrong, binary.indexOf(bytesOf(tap)));
    const { status, stdout } = runChanged(
      (text) => text.replace(binary.toString('base64'), wrong.toString('base64')),
      '--json',
    );
    const { passed, cases, digest } = JSON.parse(stdout);
    expect([status, passed, digest === result.digest]).toEqual([1, false, false]);
    expect(cases.filter((one) => !one.passed).map(({ method }) => method)).toContain(
      'classifyPulse, baker-2007',
    );
  });

  it('reports a method that throws, and goes on', () => {
    const { status, stdout } = runChanged((text) => text.replace(/^ *pgv +-2\.895 .*\n/m, ''), '--csv');
    expect(status).toBe(1);
    expect(stdout).toMatch(/campbell-bozorgnia-2014",Runs to its end,,,,(false|no),.*found pgv/);
    expect(stdout).toMatch(/^nearSourceRisk,/m);
  });
});
