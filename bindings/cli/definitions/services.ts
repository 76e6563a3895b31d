import { Option } from 'commander';
import { numeric, type Definition } from './definition.js';
import { threads } from './options.js';

export const SERVICE_COMMANDS: Definition[] = [
  {
    usage: 'serve',
    summary: 'serve the browser workbench to this machine alone',
    options: [
      numeric('--port <number>', 'the port on 127.0.0.1; 0 takes any free one').default(8642),
      new Option(
        '--out <dir>',
        'copy the workbench to this folder for a static host, and serve nothing',
      ).conflicts('port'),
      new Option('--force', 'with --out, replace the files of an earlier copy'),
    ],
    example: 'serve --port 8080',
    load: () => import('../commands/serve.js'),
  },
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
