// npm runs this after an install in the checkout, before packing, and in its own clone of a git URL.
import { existsSync, writeFileSync } from 'node:fs';
import { digestOf } from './digest.js';

// npm hands its flags down through the environment. They are meant for the user's install, not for ours.
for (const name of Object.keys(process.env))
  if (/^npm_config_(global|location|prefix|dry_run|json)$/i.test(name)) delete process.env[name];

// npm has just installed the tools, and setup would install them all again.
const justInstalled = ['install', 'ci'].includes(process.env.npm_command ?? '');
if (justInstalled && existsSync('node_modules/assemblyscript'))
  writeFileSync('node_modules/.installed', digestOf(['package-lock.json']));

await import('./setup.js');
