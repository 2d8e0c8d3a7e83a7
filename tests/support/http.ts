import { connect } from 'node:net';
import { eventually, serve } from '@ogive/testing';
import { onTestFinished } from 'vitest';

/** Counts by method, route, status and error, once there are `total` requests. */
export async function counted(registry, total) {
  const sum = () => [...registry].reduce((count, { sketch }) => count + sketch.count, 0);
  await eventually(() => sum() >= total, 5000);
  const keys = ['http.request.method', 'http.route', 'http.response.status_code', 'error.type'];
  return Object.fromEntries(
    [...registry].map(({ tags, sketch }) => [keys.flatMap((key) => tags[key] ?? []).join(' '), sketch.count]),
  );
}

export async function served(listener) {
  const server = await serve(listener);
  onTestFinished(() => server.close());
  return server;
}

export async function request(port, ...paths) {
  for (const path of paths) await (await fetch(`http://127.0.0.1:${port}${path}`)).arrayBuffer();
}

/** Sends a request, and leaves once `isTime`, which is given the number of bytes that have come. It reads 64 kB at most. */
export async function leave(port, line, isTime, way = 'destroy') {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  const closed = new Promise((resolve) => socket.on('close', resolve));
  socket.on('data', () => socket.bytesRead > 65_000 && socket.pause());
  const body = line.startsWith('POST') ? 'content-type: application/json\r\ncontent-length: 2\r\n\r\n{}' : '\r\n';
  socket.write(`${line} HTTP/1.1\r\nhost: a\r\n${body}`);
  await eventually(() => isTime(socket.bytesRead));
  socket[way]();
  await closed;
}
