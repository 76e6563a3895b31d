import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as z from 'zod';
import { NearfaultError, within } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import { printable } from '../../report/html.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { SERVE } from '../definitions/services.js';
import { saveOutputs } from '../files/outputs.js';
import { onFile } from '../files/system-error.js';
import { print } from '../output.js';

type Flags = CommandFlags<typeof SERVE>;
type Files = ReadonlyMap<string, string>;

const LOOPBACK = '127.0.0.1';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** The page states its own policy, but a worker takes its policy from the headers of its script. */
const HEADERS = {
  'Content-Security-Policy':
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-cache',
};

/** Read once, so that no request ever names a path on the disk. */
function workbenchFiles(): Files {
  const folder = fileURLToPath(new URL('../web', import.meta.url));
  return onFile(
    'read',
    folder,
    () => new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')])),
  );
}

function answerFrom(files: Files): RequestListener {
  return ({ method, url = '/' }, response) => {
    const send = (status: number, text: string, type = 'text/plain'): void => {
      const content = { 'Content-Type': `${type}; charset=utf-8`, 'Content-Length': Buffer.byteLength(text) };
      response.writeHead(status, { ...HEADERS, ...content, Allow: 'GET, HEAD' }).end(text);
    };
    if (method !== 'GET' && method !== 'HEAD') return send(405, 'The workbench only gives out its files.\n');
    const name = url.split('?')[0].slice(1) || 'index.html';
    const text = files.get(name);
    return text === undefined ? send(404, 'No such file.\n') : send(200, text, TYPES[extname(name)]);
  };
}

async function copyOut(files: Files, out: string, flags: Flags): Promise<void> {
  const names = [...files.keys()];
  saveOutputs({ directory: out, files: Object.fromEntries(files), replace: 'none' });
  await print(flags, {
    json: { directory: resolve(out), files: names },
    table: () => ({ headings: ['file'], rows: names.map((name) => [join(out, name)]) }),
    text: () => `Copied the workbench to ${printable(resolve(out))}. Put that folder on any static host.\n`,
    warnings: [],
  });
}

export async function run(flags: Flags): Promise<void> {
  const files = workbenchFiles();
  if (flags.out !== undefined) return copyOut(files, flags.out, flags);

  const port = within('--port', () => validate(z.int().min(0).max(65535), flags.port));
  const server = createServer(answerFrom(files));
  await once(server.listen(port, LOOPBACK), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const reason = { EADDRINUSE: 'it is in use', EACCES: 'permission is denied' }[cause.code ?? ''];
    const message = `--port: cannot listen on ${port}: ${reason ?? cause.message}. Choose another, or 0 for any free one.`;
    throw new NearfaultError('invalid-input', message, { cause });
  });
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => server.close().closeAllConnections());
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  await print(flags, {
    json: { url },
    table: () => ({ headings: ['url'], rows: [[url]] }),
    text: () => `The workbench is at ${url}\nPress Ctrl-C to stop.\n`,
    warnings: [],
  });
}
