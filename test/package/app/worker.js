import './watch.js';
import { responseSpectrum } from 'nearfault';

addEventListener('message', ({ data }) => {
  const { psa } = responseSpectrum(data);
  setTimeout(() => postMessage({ psa, violations: globalThis.violations }), 50);
});
