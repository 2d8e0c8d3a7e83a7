// What is particular to one framework. `http-frameworks.test.ts` has what they all do.

import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import express5 from 'express';
import express4 from 'express-4';
import express51 from 'express-5.1';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { expressMetrics, fastifyMetrics, honoMetrics } from 'ogive/http';
import { Registry } from 'ogive/telemetry';
import { describe, expect, onTestFinished, test } from 'vitest';
import { counted, leave, request, served } from './support/http.js';

const answer = (_, response) => response.end();

describe.each([
  ['Express 4', express4],
  ['Express 5.1', express51],
  ['Express 5', express5],
])('%s', (_, express) => {
  function appOf(registry, options?) {
    return express().set('env', 'test').use(expressMetrics(registry, options));
  }

  test('arrays, regular expressions, unmatched paths and unknown methods', async () => {
    const registry = new Registry();
    const { port } = await served(
      appOf(registry)
        .get(['/health', '/healthz'], answer)
        .get(/^\/v\d+$/, answer),
    );
    await request(port, '/health', '/healthz', '/v1', '/v2', '/a', '/%zz');
    await fetch(`http://127.0.0.1:${port}/`, { method: 'PURGE' });
    expect(await counted(registry, 7)).toEqual({
      'GET /health,/healthz 200': 2,
      'GET /^\\/v\\d+$/ 200': 2,
      'GET 404': 2,
      '_OTHER 404': 1,
    });
    expect([...registry][0]).toMatchObject({ name: 'http.server.request.duration', tags: { 'url.scheme': 'http' } });
  });

  test('mounted routers and apps give whole templates, also when an error leaves them', async () => {
    const registry = new Registry();
    const items = () =>
      express
        .Router({ mergeParams: true })
        .get('/', answer)
        .get('/fail', () => JSON.parse(''))
        .get('/:id', answer);
    const tenant = express().use(expressMetrics(registry)).use('/v:version/users/:user', items());
    const app = appOf(registry)
      .use('/users', items())
      .use('/orders', items())
      .use('/t/:tenant', tenant)
      .get('/orders/1/x', answer);
    const { port } = await served(app);
    await request(port, '/users/1', '/USERS/2', '/orders/1', '/orders', '/orders/fail', '/orders/1/x');
    await request(
      port,
      '/t/acme/v1/users/7/3',
      '/t/t/v2/users/users/2',
      '/t/a%2Fb/v1/users/1/1',
      '/t/1/v1/users/%C3%A4/fail',
    );
    expect(await counted(registry, 10)).toEqual({
      'GET /users/:id 200': 2,
      'GET /orders/:id 200': 1,
      'GET /orders 200': 1,
      'GET /orders/fail 500 500': 1,
      'GET /orders/1/x 200': 1,
      'GET /t/:tenant/v:version/users/:user/:id 200': 3,
      'GET /t/:tenant/v:version/users/:user/fail 500 500': 1,
    });
  });

  const inner = () => express.Router().get('/', answer);
  const IDS = ['5', '77', 'repos', 'posts', '%C3%A4', '5%2F5', 'A-b'];

  test.each([
    [
      '/users/:id/posts/:id',
      (app) => app.use('/users/:id', express.Router().use('/posts/:id', inner())),
      '/users/@/posts/@',
    ],
    ['/orgs/:org/repos', (app) => app.use('/orgs/:org/repos', inner()), '/orgs/@/repos'],
    ['/:a/:b/x', (app) => app.use('/:a/:b/x', inner()), '/@/@/x/'],
    ['/f/:name.json', (app) => app.use('/f/:name.json', inner()), '/f/@.json'],
    ['/orders/*', (app) => app.use(/^\/orders\/[^/]+/, inner()), '/orders/@'],
    [
      '/n/:id',
      (app) =>
        app
          .param('id', (asked, _, next) => setTimeout(() => Object.assign(asked.params, { id: 0 }) && next()))
          .use('/n/:id', inner()),
      '/n/@',
    ],
    ['/b/:id', (app) => app.use(['/a/:id', '/b/:id'], inner()), '/b/@'],
    [
      '/users/:user/posts',
      (app) => app.use('/users/:id', express.Router()).use('/users/:user/posts', inner()),
      '/users/@/posts',
    ],
    [
      '/admin/:id',
      (app) => app.use('/:tenant', (_, __, next) => next()).use('/admin', express.Router().use('/:id', inner())),
      '/admin/@',
    ],
    [
      '/lazy/:a/in/:b',
      (app, router = express.Router().use('/in/:b', inner())) => app.use('/lazy/:a', (...args) => router(...args)),
      '/lazy/@/in/@',
    ],
  ])('a router at %s has that label, whatever the ids, which come at once', async (template, mount, path) => {
    const registry = new Registry();
    const { port } = await served(mount(appOf(registry)));
    await Promise.all(IDS.map((id) => request(port, path.replaceAll('@', id))));
    expect(await counted(registry, IDS.length)).toEqual({ [`GET ${template} 200`]: IDS.length });
  });

  test('a mount by a regular expression, or with several forms, has one label for each form', async () => {
    const registry = new Registry();
    const isFour = express === express4;
    const app = appOf(registry)
      .use(/^\/orders\/\d+/, inner())
      .use(/^\/u\/[\da-f]{8}-4[\da-f]{3}-[89ab]/, inner())
      .use(['/v1', '/v2'], inner())
      .use(isFour ? '/docs/:lang(en|fr)' : '/docs/:lang', inner())
      .use(isFour ? '/list/:page?' : '/list{/:page}', inner())
      .use(isFour ? '/files/*' : '/files/*rest', inner());
    const { port } = await served(app);
    const paths =
      '/orders/1 /orders/234 /u/0badcafe-4abc-8 /u/12345678-4000-b /v1 /v2 /docs/en /docs/fr /list /list/3 /files/a /files/a/b/c';
    await request(port, ...paths.split(' '));
    expect(await counted(registry, 12)).toEqual({
      ...{ 'GET /orders/* 200': 2, 'GET /u/* 200': 2, 'GET /v1 200': 1, 'GET /v2 200': 1, 'GET /docs/:lang 200': 2 },
      ...{ 'GET /list 200': 1, 'GET /list/:page 200': 1, [`GET /files/${isFour ? ':0' : '*rest'} 200`]: 2 },
    });
  });

  test('middleware inside mounts knows them, from the first request on', async () => {
    const registry = new Registry();
    const router = express.Router().use(expressMetrics(registry)).use('/posts/:post', inner());
    const app = express().use('/t/:tenant', express().use(express.Router().use('/users/:id', router)));
    await request((await served(app)).port, '/t/1/users/1/posts/1', '/t/users/users/2/posts/3');
    expect(await counted(registry, 2)).toEqual({ 'GET /t/:tenant/users/:id/posts/:post 200': 2 });
  });

  test('an id that is too long to examine reaches no label', async () => {
    const registry = new Registry();
    const { port } = await served(appOf(registry).use(/^\/u\/(?<id>\w+)/, inner()));
    await request(port, `/u/${'a'.repeat(5000)}`, '/u/1', `/u/${'b'.repeat(5000)}`);
    expect(await counted(registry, 3)).toEqual({ 'GET /* 200': 1, 'GET /u/:id 200': 2 });
  });

  test('clients that leave count once, even before the middleware is reached', async () => {
    const [registry, seen] = [new Registry(), new Set()];
    const app = express()
      .use('/early', (_, response, next) => seen.add('early') && response.on('close', () => next()))
      .use(expressMetrics(registry))
      .post('/slow', () => seen.add('slow'))
      .post('/stream', (_, response) => response.write('a', () => seen.add('stream')));
    const { port } = await served(app);
    for (const name of ['early', 'slow', 'stream']) await leave(port, `POST /${name}`, () => seen.has(name));
    expect(await counted(registry, 3)).toEqual({
      'POST aborted': 1,
      'POST /slow aborted': 1,
      'POST /stream 200 aborted': 1,
    });
  });
});

test('plain node:http takes its route from an option, and options that throw cost no request', async () => {
  const errors = [];
  const registry = new Registry({ onError: (error) => errors.push(error) });
  const time = expressMetrics(registry, {
    route: ({ url }) => /^\/items/.exec(url)[0],
    ignore: ({ url }) => url === '/health',
    exemplar: ({ url }) => ({ url }),
  });
  const { port } = await served((request, response) => {
    time(request, response);
    setTimeout(() => response.end(), 20);
  });
  await request(port, '/health', '/items/1', '/a', '/b');
  expect(await counted(registry, 3)).toEqual({ 'GET /items 200': 1, 'GET 200': 2 });
  const [{ sketch, exemplars }] = registry;
  expect(sketch.sum > 0.015).toBe(true);
  expect(sketch.sum < 15).toBe(true);
  expect(exemplars[0].labels).toEqual({ url: '/items/1' });
  expect(errors.length).toBe(1);
});

test('Fastify: prefixes, errors, unmatched and bad paths, earlier hooks, clients that leave, and inject', async () => {
  const [registry, app, seen] = [new Registry(), Fastify({ forceCloseConnections: true }), new Set()];
  app.addHook('onRequest', ({ url }, reply, done) => (url === '/secret' ? void reply.code(401).send() : done()));
  app.register(async (users) => users.get('/:id', async () => 'ok'), { prefix: '/users' });
  app.register(fastifyMetrics(registry));
  app.get('/fail', async () => JSON.parse(''));
  app.post('/slow', () => void seen.add('slow'));
  await app.listen({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => app.close());
  const { port } = app.server.address();
  await request(port, '/users/1', '/users/2', '/fail', '/none', '/secret', '/users/%zz');
  await leave(port, 'POST /slow', () => seen.has('slow'));
  await app.inject('/users/3');
  expect(await counted(registry, 8)).toEqual({
    'GET /users/:id 200': 3,
    'GET /fail 500 500': 1,
    ...{ 'GET 404': 1, 'GET 401': 1, 'GET 400': 1 },
    'POST /slow aborted': 1,
  });
});

test('HTTP/2 tells a whole answer, a client that left and a server that failed apart', async () => {
  const registry = new Registry();
  const time = expressMetrics(registry, { route: ({ url }) => url });
  const server = createServer((asked, response) => {
    time(asked, response);
    if (asked.url === '/whole') response.end('a');
    else if (asked.url === '/large') response.end(Buffer.alloc(2e7));
    else response.write('a', () => response.destroy(new Error('failed')));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  for (const path of ['/whole', '/large', '/fail']) {
    const session = connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => session.destroy());
    const stream = session.request({ ':path': path }).on('error', () => {});
    stream.on('data', () => path === '/large' && stream.close(8));
  }
  expect(await counted(registry, 3)).toEqual({
    'GET /whole 200': 1,
    'GET /large 200 aborted': 1,
    'GET /fail 200 server_error': 1,
  });
});

test('Hono with no Node server: once for an app and its sub-app, and with the response in sight', async () => {
  const registry = new Registry();
  const options = { ignore: ({ url }, response) => url === '/health?deep' || response.getHeader('x-skip') === '1' };
  const users = new Hono().use(honoMetrics(registry, options)).get('/:id', (c) => c.text('ok'));
  const app = new Hono()
    .use(honoMetrics(registry, options))
    .route('/users', users)
    .get('/skip', (c) => c.text('', 200, { 'x-skip': '1' }))
    .get('/fail', () => JSON.parse(''))
    .onError((_, c) => c.text('', 500));
  for (const path of ['/users/1', '/users/2', '/health?deep', '/skip', '/fail', '/none']) await app.request(path);
  await app.request('/users/3', { signal: AbortSignal.abort() });
  expect(await counted(registry, 5)).toEqual({
    'GET /users/:id 200': 2,
    'GET /fail 500 500': 1,
    'GET 404': 1,
    'GET /users/:id aborted': 1,
  });
});

test('a mistake in setting up is refused at once', () => {
  expect(() => expressMetrics({})).toThrow(/must be a Registry/);
  expect(() => fastifyMetrics(new Registry(), { route: '/' })).toThrow(/route must be a function/);
});
