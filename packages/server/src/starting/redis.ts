// A client for `--redis`, whose library only its users install.

import { OgiveError } from '@ogive/core';
import type { RedisClient } from '@ogive/store';

export interface Connection {
  readonly client: RedisClient;
  close(): void;
}

const RETRY_MS = 200;

/** It fails at once if Redis is not there now. Later it connects again for as long as it takes. */
export async function connectTo(text: string, onError: (error: unknown) => void): Promise<Connection> {
  // A password may have commas of its own.
  const urls = text.split(/,(?=rediss?:)/);
  if (!urls.every((url) => /^rediss?:\/\//.test(url) && URL.canParse(url))) {
    throw new OgiveError(
      'INVALID_OPTION',
      '--redis must be a URL such as redis://127.0.0.1:6379, or several with commas between.',
    );
  }
  const { createClient, createCluster } = await import('redis').catch(() => {
    throw new OgiveError('INVALID_OPTION', '--redis needs its client, which is not installed. Run: npm install redis');
  });
  let hasStarted = false;
  const socket = { reconnectStrategy: (): number | false => hasStarted && RETRY_MS };
  const report = (error: unknown): void => (hasStarted ? onError(error) : undefined);
  const problems: string[] = [];
  for (const url of urls) {
    const { host, protocol, username, password } = new URL(url);
    const single = createClient({ url, socket }).on('error', report);
    try {
      await single.connect();
      // `INFO` counts as dangerous, and many users may not run it. Only a cluster answers this.
      const isCluster = await single.clusterInfo().then(
        () => true,
        () => false,
      );
      if (isCluster) single.destroy();
      const defaults = {
        ...(username && { username: decodeURIComponent(username) }),
        ...(password && { password: decodeURIComponent(password) }),
        socket: protocol === 'rediss:' ? { ...socket, tls: true as const } : socket,
      };
      const rootNodes = [url, ...urls.filter((other) => other !== url)].map((each) => ({ url: each }));
      const client = isCluster ? await createCluster({ rootNodes, defaults }).on('error', report).connect() : single;
      hasStarted = true;
      return { client, close: () => client.destroy() };
    } catch (error) {
      if (single.isOpen) single.destroy();
      // Only the host, since the URL may hold a password.
      problems.push(`${host} (${(error as Error).message || (error as Error).name})`);
    }
  }
  throw new OgiveError('UNAVAILABLE', `Redis does not answer at ${problems.join(', ')}.`);
}
