export { disaggregate } from './disaggregate';
export { exceedanceRates, levelAtRate } from './mixture';
export { pulseTerms } from './pulse-terms';
export { distanceBinCount, floatRuptures } from './strike-slip';
