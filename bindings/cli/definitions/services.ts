import { define } from './definition.js';
import { numeric, text, toggle } from './flag.js';
import { threads } from './options.js';

export const VERIFY = define({
  usage: 'verify',
  summary: 'check every method against known answers on this machine',
  flags: {},
  example: 'verify --json',
});

export const SERVE = define({
  usage: 'serve',
  summary: 'serve the browser workbench to this machine alone',
  flags: {
    '--port <number>': numeric('the port on 127.0.0.1; 0 takes any free one').default(8642),
    '--out <dir>': text('copy the workbench to this folder for a static host, and serve nothing').conflicts(
      'port',
    ),
    '--force': toggle('with --out, replace the files of an earlier copy'),
  },
  example: 'serve --port 8080',
});

export const WORKER = define({
  usage: 'worker',
  summary: 'do the jobs that other commands send with --queue',
  flags: {
    '--queue <url>': text('the queue, as redis://[user:password@]host[:port][/database]').required(),
    ...threads,
  },
  example: 'worker --queue redis://queue.example:6379',
});
