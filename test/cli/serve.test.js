import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, until, workspace } from '../support/cli.js';

const built = (name) => readFileSync(join(ROOT, 'dist/web', name), 'utf8');

/** Sends the path as it is written, which `fetch` would tidy. */
const ask = (url, path, method = 'GET') =>
  new Promise((resolve, reject) =>
    request(url, { path, method }, async (response) =>
      resolve({
        status: response.statusCode,
        headers: response.headers,
        text: String(Buffer.concat(await response.toArray())),
      }),
    )
      .on('error', reject)
      .end(),
  );

it('serves its own folder on loopback and nothing else, until it is interrupted', async () => {
  const { start, run } = workspace({ 'private.txt': 'mine' });
  const server = start('serve', '--port', '0');
  await until(() => server.stdout.includes('Ctrl-C'));
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(server.stdout);

  const page = await ask(url, '/?from=bookmark');
  expect(page).toMatchObject({ status: 200, text: built('index.html') });
  expect(page.headers['content-security-policy']).toContain("connect-src 'none'");
  expect(await ask(url, '/engine.js')).toMatchObject({
    text: built('engine.js'),
    headers: { 'content-type': 'text/javascript; charset=utf-8' },
  });
  expect(await ask(url, '/style.css', 'HEAD')).toMatchObject({ status: 200, text: '' });
  for (const path of [
    '/private.txt',
    '/../index.js',
    '/%2e%2e/index.js',
    '/..\\index.js',
    '/%',
    '/constructor',
  ])
    expect((await ask(url, path)).status, path).toBe(404);
  expect((await ask(url, '/', 'POST')).status).toBe(405);

  expect(run('serve', '--port', port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`cannot listen on ${port}: it is in use`),
  });
  server.kill('SIGINT');
  expect(await server.ended).toBe(0);
});

it.each(['70000', '1.5', 'http'])('refuses the port %s', (port) => {
  expect(workspace().run('serve', '--port', port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--port'),
  });
});

it('copies the folder out with its licences, and replaces nothing unasked', () => {
  const { path, json, run } = workspace();
  const { files } = json('serve', '--out', 'site');
  expect(readdirSync(path('site'))).toEqual(readdirSync(join(ROOT, 'dist/web')));
  for (const name of files) expect(readFileSync(path(`site/${name}`), 'utf8'), name).toBe(built(name));
  for (const name of ['preact', 'zod', 'd3-scale', '@observablehq/plot', 'linkedom'])
    expect(built('licences.txt')).toMatch(
      new RegExp(`^${name} [\\d.]+ \\(.*\\)\\n\\n.*(License|Copyright)`, 'm'),
    );
  expect(run('serve', '--out', 'site')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  });
  expect(run('serve', '--out', 'site', '--force').status).toBe(0);
});
