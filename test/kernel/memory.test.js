import { expect, it, vi } from 'vitest';
import { classifyPulse, oscillatorResponses, responseSpectrum } from '../../bindings/index.js';
import { kernel } from '../../bindings/kernel/instance.js';
import { withKernel } from '../../bindings/kernel/memory.js';
import { noise, pulseRecord, sampled } from '../support/motions.js';

it('keeps earlier results intact when memory grows', () => {
  const first = classifyPulse({ record: pulseRecord(2) });
  const copy = structuredClone(first);
  responseSpectrum({ record: sampled(0.01, 1e6, Math.sin), periods: [1] });
  expect(first).toEqual(copy);
  expect(classifyPulse({ record: pulseRecord(2) })).toEqual(copy);
});

it('stops growing over 10 000 analyses, some of which collapse', () => {
  const record = noise(1, { count: 200 });
  const run = (i) =>
    oscillatorResponses({
      record,
      oscillators: [
        { period: 0.5, yieldSa: 0.01, hysteresis: { type: 'bilinear', hardening: i % 2 ? -0.9 : 0.1 } },
      ],
    })[0];
  const [first, failed, size] = [run(0), run(1), kernel().memory.buffer.byteLength];
  for (let i = 0; i < 10_000; i++) run(i);
  expect(failed.status).toBe('collapsed');
  expect([run(0), kernel().memory.buffer.byteLength]).toEqual([first, size]);
});

it('tells a want of memory from any other trap', () => {
  const trap = () => {
    throw new WebAssembly.RuntimeError('unreachable');
  };
  expect(() => withKernel(trap)).toThrow(WebAssembly.RuntimeError);
  // Working memory that starts at the very end of the address space cannot be had.
  const atTheEnd = (core) => core.strainSection(...Array(core.strainSection.length - 1).fill(8), -16);
  expect(() => withKernel(atTheEnd)).toFailWith('out-of-memory');
  expect(() => withKernel(trap)).toThrow(WebAssembly.RuntimeError);
});

it('names the content security policy when compiling is refused', async () => {
  vi.resetModules();
  const blocked = vi.spyOn(WebAssembly, 'Module').mockImplementation(function () {
    throw new WebAssembly.CompileError('refused');
  });
  const fresh = await import('../../bindings/index.js');
  expect(() => fresh.responseSpectrum({ record: noise(1) })).toFailWith(
    'kernel-unavailable',
    'wasm-unsafe-eval',
  );
  blocked.mockRestore();
});
