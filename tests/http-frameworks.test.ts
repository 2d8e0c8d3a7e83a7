// One suite for the real frameworks. Each serves the same routes in its own way.
import { get } from 'node:http';
import { Readable } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import Router from '@koa/router';
import express5 from 'express';
import express4 from 'express-4';
import Fastify from 'fastify';
import { Hono as Hono5 } from 'hono';
import { Hono as Hono4 } from 'hono-4';
import Koa from 'koa';
import { expressMetrics, fastifyMetrics, honoMetrics, koaMetrics } from 'ogive/http';
import { Registry } from 'ogive/telemetry';
import { describe, expect, test } from 'vitest';
import { counted, leave, request, served } from './support/http.js';

const LARGE = Buffer.alloc(2e7);
const EVENTS = 'text/event-stream';
const fail = () => JSON.parse('');

/** A body that begins, and then goes on for ever, ends or fails. */
function body(then) {
  const stream = new Readable({ read() {} });
  stream.push('data: a\n\n');
  if (then) setTimeout(() => (then === 'ends' ? stream.push(null) : stream.destroy(new Error('failed'))), 100);
  return stream;
}

const withExpress = (express) => (registry, options, arrive) =>
  express()
    .set('env', 'test')
    .use(expressMetrics(registry, options))
    .use(
      '/users/:user',
      express.Router().get('/posts/:id', (_, response) => response.send('ok')),
    )
    .get('/fail', fail)
    .get('/slow', arrive)
    .get('/large', (_, response) => response.send(LARGE))
    .get('/broken', (_, response, next) => response.write('a', () => next(new Error('failed'))))
    .get('/events', ({ query }, response) =>
      body(query.then).pipe(response.writeHead(200, { 'content-type': EVENTS })),
    );

const withHono = (Hono) => (registry, options, arrive) => {
  const app = new Hono()
    .use(honoMetrics(registry, options))
    .use('/users/*', (_, next) => next())
    .route(
      '/users/:user',
      new Hono().get('/posts/:id', (c) => c.text('ok')),
    )
    .get('/fail', fail)
    .get('/slow', arrive)
    .get('/large', (c) => c.body(LARGE))
    .get('/broken', (c) => c.body(Readable.toWeb(body('fails'))))
    .get('/events', (c) => c.body(Readable.toWeb(body(c.req.query('then'))), 200, { 'content-type': EVENTS }));
  return getRequestListener(app.fetch, { overrideGlobalObjects: false });
};

const FRAMEWORKS = {
  'Express 4': withExpress(express4),
  'Express 5': withExpress(express5),
  'Hono 4': withHono(Hono4),
  'Hono 5': withHono(Hono5),
  async Fastify(registry, options, arrive) {
    const app = Fastify()
      .register(fastifyMetrics(registry, options))
      .register(async (users) => users.get('/posts/:id', async () => 'ok'), { prefix: '/users/:user' })
      .get('/fail', async () => fail())
      .get('/slow', arrive)
      .get('/large', async () => LARGE)
      .get('/broken', async () => body('fails'))
      .get(
        '/events',
        ({ query }, reply) => void body(query.then).pipe(reply.hijack().raw.writeHead(200, { 'Content-Type': EVENTS })),
      );
    await app.ready();
    return (asked, response) => app.server.emit('request', asked, response);
  },
  Koa(registry, options, arrive) {
    const send = (make, type) => (context) =>
      Object.assign(context, { body: make(context.query.then) }, type && { type });
    const router = new Router()
      .use(
        '/users/:user',
        new Router()
          .get(
            '/posts/:id',
            send(() => 'ok'),
          )
          .routes(),
      )
      .get('/fail', fail)
      .get('/slow', arrive)
      .get(
        '/large',
        send(() => LARGE),
      )
      .get(
        '/broken',
        send(() => body('fails')),
      )
      .get('/events', send(body, EVENTS));
    return Object.assign(new Koa(), { silent: true })
      .use(koaMetrics(registry, options))
      .use(router.routes())
      .callback();
  },
};

describe.each(Object.keys(FRAMEWORKS))('%s', (framework) => {
  async function start(options?) {
    const [registry, slow] = [new Registry(), { arrived: 0 }];
    const arrive = () => new Promise(() => slow.arrived++);
    const { port } = await served(await FRAMEWORKS[framework](registry, options, arrive));
    return { registry, port, slow };
  }

  test('labels are templates, even where an id is spelt like a part of one', async () => {
    const { registry, port } = await start();
    await request(
      port,
      '/users/5/posts/5',
      '/users/posts/posts/users',
      '/users/%C3%A4/posts/1?a=b',
      '/users/5',
      '/none/7',
      '/fail',
    );
    expect(await counted(registry, 6)).toEqual({
      'GET /users/:user/posts/:id 200': 3,
      'GET 404': 2,
      'GET /fail 500 500': 1,
    });
  });

  test.each(['destroy', 'resetAndDestroy'])(
    'a client that leaves by %s, before the answer or in the middle of 20 MB, has aborted',
    async (way) => {
      const { registry, port, slow } = await start();
      await leave(port, 'GET /slow', () => slow.arrived > 0, way);
      await leave(port, 'GET /large', (bytes) => bytes > 65_000, way);
      expect(await counted(registry, 2)).toEqual({ 'GET /slow aborted': 1, 'GET /large 200 aborted': 1 });
    },
  );

  test('a client that reads all of 20 MB and closes at once has not', async () => {
    const { registry, port } = await start();
    for (const connection of ['close', 'keep-alive']) {
      await new Promise((resolve) =>
        get({ host: '127.0.0.1', port, path: '/large', agent: false, headers: { connection } }, (answer) =>
          answer.resume().on('end', resolve),
        ),
      );
    }
    expect(await counted(registry, 2)).toEqual({ 'GET /large 200': 2 });
  });

  test('a server that fails in the middle of a body, while the client stays, has failed', async () => {
    const { registry, port } = await start();
    await request(port, '/broken').catch(() => {});
    expect(await counted(registry, 1)).toEqual({ 'GET /broken 200 server_error': 1 });
  });

  test('an event stream ends without an error, whichever side ends it', async () => {
    const { registry, port } = await start();
    await request(port, '/events?then=ends');
    await leave(port, 'GET /events', (bytes) => bytes > 0);
    expect(await counted(registry, 2)).toEqual({ 'GET /events 200': 2 });
  });

  test("ignore sees the response's type, and can leave event streams out", async () => {
    const types = [];
    const ignore = (_, response) =>
      types.push(response.getHeader('content-type')) && String(types.at(-1)).startsWith(EVENTS);
    const { registry, port } = await start({ ignore });
    await request(port, '/events?then=ends', '/users/1/posts/1');
    expect(await counted(registry, 1)).toEqual({ 'GET /users/:user/posts/:id 200': 1 });
    expect(types).toHaveLength(2);
  });
});

test('a Koa handler that throws after it has begun a body has failed, though it is the client that gives up', async () => {
  const [registry, app] = [new Registry(), Object.assign(new Koa(), { silent: true })];
  app.use(koaMetrics(registry)).use(({ res }) => res.writeHead(200).write('a') && fail());
  await leave((await served(app.callback())).port, 'GET /', (bytes) => bytes > 0);
  expect(await counted(registry, 1)).toEqual({ 'GET 200 server_error': 1 });
});
