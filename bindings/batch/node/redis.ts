// The connection to Redis and the message on the queue, shared by submitters and workers.
import type { Redis } from 'ioredis';
import { NearfaultError } from '../../common/errors.js';

export const QUEUE_NAME = 'nearfault';

/** A job on the queue. The job is text, so that a worker of another build can refuse it unread. */
export interface Envelope {
  build: string;
  job: string;
}

export interface Connection {
  bullmq: typeof import('bullmq');
  client: Redis;
  /** The host and port, for messages. */
  place: string;
  /** An error that names the place and holds no password. */
  failure(what: string, cause: unknown): NearfaultError;
}

/** ms. */
const CONNECT_WITHIN = 4000;
const RECONNECT_EVERY = 500;

function parseAddress(url: string): { address: URL; username: string; password: string; db: number } {
  try {
    const address = new URL(url);
    const db = /^\/?(\d*)$/.exec(address.pathname)?.[1];
    if (
      /^rediss?:$/.test(address.protocol) &&
      address.hostname &&
      db !== undefined &&
      !address.search &&
      !address.hash
    ) {
      const [username, password] = [address.username, address.password].map(decodeURIComponent);
      return {
        address,
        username,
        password: password || (process.env.NEARFAULT_REDIS_PASSWORD ?? ''),
        db: Number(db),
      };
    }
  } catch {
    // Reported below, without the text, which may hold a password.
  }
  throw new NearfaultError(
    'invalid-input',
    'queue: expected redis://[user:password@]host[:port][/database], or rediss:// for TLS, with any special character in the password percent-encoded',
  );
}

async function loadPeers(): Promise<[typeof import('bullmq'), { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (cause) {
    throw new NearfaultError(
      'executor-failed',
      'The queue needs two optional packages. Install them beside nearfault: npm install bullmq ioredis',
      { cause },
    );
  }
}

/** Fails within seconds if Redis does not answer. Once it has answered, a lost connection is tried again without end. */
export async function connect(url: string): Promise<Connection> {
  const { address, username, password, db } = parseAddress(url);
  const [bullmq, { Redis }] = await loadPeers();
  const port = Number(address.port || 6379);
  const place = `${address.hostname}:${port}`;
  const failure = (what: string, cause: unknown): NearfaultError => {
    const { message, code } = cause as NodeJS.ErrnoException;
    const reason = message || code || String(cause);
    return new NearfaultError(
      'executor-failed',
      `${what} Redis at ${place}: ${password ? reason.replaceAll(password, '***') : reason}`,
    );
  };
  const client = new Redis({
    host: address.hostname.replace(/^\[|\]$/g, ''),
    port,
    db,
    username: username || undefined,
    password: password || undefined,
    tls: address.protocol === 'rediss:' ? {} : undefined,
    maxRetriesPerRequest: null,
    disconnectTimeout: 100,
    retryStrategy: () => RECONNECT_EVERY,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer in ${CONNECT_WITHIN / 1000} s`)), CONNECT_WITHIN);
      client.once('ready', resolve).on('error', reject);
    });
  } catch (cause) {
    client.disconnect();
    throw failure('Cannot reach', cause);
  } finally {
    clearTimeout(timer);
  }
  return { bullmq, client, place, failure };
}
