// The process that growth.ts starts for one size.
import { runSize } from './growth.js';

console.log(JSON.stringify(runSize(process.argv[2])));
