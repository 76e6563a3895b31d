import { responseSpectrum } from '../../spectrum/elastic.js';
import { fourierSpectrum } from '../../spectrum/fourier.js';
import { rotatedSpectrum } from '../../spectrum/rotated.js';

export const spectrumTask = { kind: 'responseSpectrum', run: responseSpectrum } as const;
export const rotatedTask = { kind: 'rotatedSpectrum', run: rotatedSpectrum } as const;
export const fourierTask = { kind: 'fourierSpectrum', run: fourierSpectrum } as const;
