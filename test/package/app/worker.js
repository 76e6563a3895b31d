import { violationsSoFar } from './watch.js';
import { responseSpectrum } from 'nearfault';

addEventListener('message', async ({ data }) => {
  const { psa } = responseSpectrum(data);
  postMessage({ psa, violations: await violationsSoFar() });
});
