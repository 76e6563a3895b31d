import type { Definition } from './definition.js';

export const VERIFY_COMMAND: Definition = {
  usage: 'verify',
  summary: 'check every method against known answers, on this machine',
  options: [],
  example: 'verify --json',
  load: () => import('../commands/verify.js'),
};
