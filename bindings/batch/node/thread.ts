// The script of each thread in the pool.
export { performJob as default } from '../jobs.js';
