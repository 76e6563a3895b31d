import { Option } from 'commander';
import type { Definition } from './definition.js';
import { threads } from './options.js';

export const SERVICE_COMMANDS: Definition[] = [
  {
    usage: 'worker',
    summary: 'do the jobs that other commands send with --queue',
    options: [
      new Option('--queue <url>', 'redis://[user:password@]host[:port][/database]').makeOptionMandatory(),
      threads(),
    ],
    example: 'worker --queue redis://queue.example:6379',
    load: () => import('../commands/worker.js'),
  },
];
