// The connection to Redis and the message on the queue, shared by submitters and workers.
import { isIP } from 'node:net';
import type { Cluster, Redis, RedisOptions } from 'ioredis';
import { NearfaultError } from '../../common/errors.js';

export const QUEUE_NAME = 'nearfault';

/** A job on the queue. The job is text, so that a worker of another build can refuse it unread. */
export interface Envelope {
  build: string;
  /** Tells this run's failures from those that an earlier run left. */
  submitter?: string;
  job?: string;
  /** The worker puts it in place of the job. A return value would be copied into the event stream, and stay there. */
  outcome?: string;
}

export interface Connection {
  bullmq: typeof import('bullmq');
  client: Redis | Cluster;
  /** What the queue's keys begin with. */
  prefix: string;
  database: number;
  /** The host and port, for messages. */
  place: string;
  /** An error that names the place and holds no password. */
  failure(what: string, cause: unknown): NearfaultError;
  /** Drops the connection at once, and those that BullMQ has copied from it. */
  disconnect(): void;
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

async function loadPeers(): Promise<
  [typeof import('bullmq'), { Redis: typeof Redis; Cluster: typeof Cluster }]
> {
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

/** Waits for `work`, but no longer than this many ms. Tells whether it ended. */
export async function atMost(time: number, work: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<false>((resolve) => (timer = setTimeout(resolve, time, false)));
  try {
    return await Promise.race([work.then(() => true), late]);
  } finally {
    clearTimeout(timer);
  }
}

const ready = (client: Redis | Cluster): Promise<unknown> =>
  new Promise((resolve, reject) => {
    client.once('ready', resolve);
    client.on('error', (error: Error & { lastNodeError?: Error }) => reject(error.lastNodeError ?? error));
  });

/** BullMQ's scripts touch many keys, which a cluster allows only under one hash tag. A proxy hides its cluster from INFO, so this tries. */
async function needsHashTag(client: Redis): Promise<boolean> {
  const keys = ['wait', 'active', 'meta', 'events'].map((name) => `bull:${QUEUE_NAME}:${name}`);
  const refusal = await client.eval('return 0', keys.length, ...keys).then(String, String);
  return /CROSSSLOT|MOVED|CLUSTERDOWN/.test(refusal);
}

/** Notes each copy of a client, since BullMQ cannot close one that is still connecting. */
function withCopies(client: Redis | Cluster, copies: (Redis | Cluster)[]): void {
  const duplicate = client.duplicate.bind(client) as (...values: unknown[]) => Redis;
  copies.push(client);
  client.duplicate = (...values: unknown[]) => {
    const copy = duplicate(...values);
    copies.push(copy.on('error', () => {}));
    return copy;
  };
}

/** Fails within seconds if Redis does not answer. Once it has answered, a lost connection is tried again without end. */
export async function connect(url: string): Promise<Connection> {
  const { address, username, password, db } = parseAddress(url);
  const [bullmq, { Redis, Cluster }] = await loadPeers();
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
  const host = address.hostname.replace(/^\[|\]$/g, '');
  const options = {
    username: username || undefined,
    password: password || undefined,
    // Hosted services choose the server by its name, which Node does not send by itself. An IP address is no name.
    tls: address.protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host } : undefined,
    maxRetriesPerRequest: null,
    disconnectTimeout: 100,
  } satisfies RedisOptions;
  const clients: (Redis | Cluster)[] = [];
  const disconnect = (): void => clients.splice(0).forEach((client) => client.disconnect());
  const first = new Redis({ ...options, host, port, db, retryStrategy: () => RECONNECT_EVERY });
  withCopies(first, clients);
  const connection: Connection = {
    bullmq,
    client: first,
    prefix: 'bull',
    database: db,
    place,
    failure,
    disconnect,
  };
  const open = async (): Promise<void> => {
    await ready(first);
    if (!(await needsHashTag(first))) return;
    connection.prefix = `{${QUEUE_NAME}}`;
    if (!/cluster_enabled:1/.test(await first.info('cluster'))) return;
    disconnect();
    connection.client = new Cluster([{ host, port }], {
      redisOptions: options,
      clusterRetryStrategy: () => RECONNECT_EVERY,
      // Certificates are for names, so the names are kept.
      dnsLookup: (name, done) => done(null, name),
    });
    withCopies(connection.client, clients);
    await ready(connection.client);
  };
  try {
    if (!(await atMost(CONNECT_WITHIN, open()))) throw new Error(`no answer in ${CONNECT_WITHIN / 1000} s`);
  } catch (cause) {
    disconnect();
    throw failure('Cannot reach', cause);
  }
  return connection;
}
