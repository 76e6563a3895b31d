import { Option } from 'commander';
import { list, number } from '../arguments.js';

export interface Definition {
  usage: string;
  summary: string;
  options: Option[];
  example: string;
  load: () => Promise<{ run: (...values: never[]) => Promise<void> }>;
}

export const numeric = (flags: string, help: string): Option => new Option(flags, help).argParser(number);
export const listed = (flags: string, help: string): Option => new Option(flags, help).argParser(list);
