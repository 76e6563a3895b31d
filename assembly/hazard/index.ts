export { classifyHypocentres } from './broadband/classes';
export { cellRows } from './cells';
export { disaggregate } from './disaggregate';
export { floatRuptures } from './float';
export { exceedanceRates, levelAtRate } from './mixture';
export { setScatter } from './scatter';
export { mergeTerms, pulseTerms } from './terms';
