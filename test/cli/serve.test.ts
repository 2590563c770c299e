import { once } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import { request, type IncomingMessage, type RequestOptions } from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { builtCommand } from './built-command.ts';

const { atn, folder, start, write } = builtCommand();
const PAGE = '<html><head></head><body></body></html>';

beforeAll(() => {
  write('app/index.html', PAGE);
  write('app/assets/page.js', 'export {};');
});

async function serve(...files: string[]) {
  const [line] = await once(start([...files, '--port', '0']).stdout, 'data');
  const url = new URL(/http:\S+/.exec(String(line))![0]);
  async function get(route: string, options: RequestOptions = {}) {
    const [response] = (await once(request(url, { path: route, ...options }).end(), 'response')) as [
      IncomingMessage,
    ];
    return {
      status: response.statusCode,
      type: response.headers['content-type'],
      openTo: response.headers['access-control-allow-origin'],
      body: await text(response),
    };
  }
  return { url, get };
}

test('serves the app on loopback', async () => {
  const { url, get } = await serve();
  expect(url.hostname).toBe('127.0.0.1');
  expect(await get('/?from=here')).toMatchObject({ status: 200, body: PAGE });
  expect((await get('/assets/page.js')).type).toContain('text/javascript');
  expect((await get('/files.json')).status).toBe(404);
});

test('gives the files named, read afresh', async () => {
  const { get } = await serve(write('mine/draft.atn', '; one'));
  expect((await get('/')).body).toContain('<meta name="atn-files" content="files.json"></head>');
  write('mine/draft.atn', '; two');
  expect(JSON.parse((await get('/files.json')).body)).toEqual({
    files: [{ name: 'draft.atn', text: '; two' }],
  });
  rmSync(path.join(folder, 'mine/draft.atn'));
  expect(await get('/files.json')).toMatchObject({
    status: 500,
    body: expect.stringContaining('no such file'),
  });
});

test('tells of each change to the files, however it is saved', async () => {
  const { get } = await serve('dogs.atn', write('words.atn', '; one'));
  const words = path.join(folder, 'words.atn');
  let version = '';
  async function change() {
    const answer = JSON.parse((await get(`/files.json?since=${version}`)).body);
    version = answer.version ?? version;
    return answer.files?.[1].text ?? answer;
  }
  expect(await change()).toBe('; one');
  expect(await change()).toEqual({ same: true });
  write('words.atn', '; two');
  expect(await change()).toBe('; two');
  renameSync(path.join(folder, write('words.tmp', '; six')), words);
  expect(await change()).toBe('; six');
  rmSync(words);
  expect(await change()).toEqual({ problem: 'cannot read "words.atn": there is no such file.' });
  write('words.atn', ';'.repeat(5_000_001));
  expect(await change()).toEqual({ problem: expect.stringContaining('5 MB') });
  write('words.atn', '; ten');
  expect(await change()).toBe('; ten');
});

test('gives out nothing else', async () => {
  const { get } = await serve();
  for (const route of ['/dogs.atn', '/../dogs.atn', '/%2e%2e/dogs.atn', '/assets', '/%', '//'])
    expect((await get(route)).status, route).toBe(404);
  expect((await get('/', { method: 'POST' })).status).toBe(405);
});

test('lets other origins read the built scripts, and nothing else', async () => {
  const { get } = await serve('dogs.atn');
  expect((await get('/assets/page.js')).openTo).toBe('*');
  for (const route of ['/', '/files.json', '/files.json?since=', '/assets/../files.json'])
    expect((await get(route)).openTo, route).toBeUndefined();
});

test('answers only to its own name', async () => {
  const { url, get } = await serve('dogs.atn');
  expect((await get('/files.json', { headers: { host: `localhost:${url.port}` } })).status).toBe(200);
  expect((await get('/files.json', { headers: { host: 'localhost.example.org' } })).status).toBe(403);
});

test('says when the port is in use', async () => {
  const { url } = await serve();
  const { status, stderr } = atn(['--port', url.port]);
  expect(stderr).toContain(`port ${url.port} is in use`);
  expect(status).toBe(2);
});
