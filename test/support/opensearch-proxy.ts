import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Client } from '@opensearch-project/opensearch';
import { onTestFinished } from 'vitest';

const JSON_TYPE = { 'content-type': 'application/json' };

export const BUSY = {
  status: 429,
  error: { type: 'rejected_execution_exception', reason: 'full' },
};
export const DENIED = { status: 403, error: { type: 'security_exception', reason: 'no right' } };

/** A promise with its `open`. */
export function gate() {
  let open = null;
  const opened = new Promise((resolve) => (open = resolve));
  return Object.assign(opened, { open });
}

/**
 * A client whose requests pass a proxy on loopback, until the test ends. A fault gets a request's
 * `body` and `forward`, and gives the reply, whose `status` is used, or nothing to cut the connection.
 */
export async function proxyTo(url, clientOptions = {}) {
  const faults = [];
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method } = request;
    const line = `${method} ${request.url}`;
    const body = await text(request).catch(() => '');
    requests.push({ line, body });
    const forward = async (sent = body) => {
      const reply = await fetch(url + request.url, {
        method,
        headers: JSON_TYPE,
        body: sent || undefined,
      });
      return reply.json();
    };
    const fault = faults.find((one) => one.left > 0 && one.pattern.test(`${line}\n${body}`));
    if (fault) fault.left--;
    const reply = await (fault ? fault.act({ body, forward }) : forward());
    if (reply) response.writeHead(reply.status ?? 200, JSON_TYPE).end(JSON.stringify(reply));
    else response.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = new Client({
    node: `http://127.0.0.1:${server.address().port}`,
    ...clientOptions,
  });
  onTestFinished(async () => {
    server.close().closeAllConnections();
    // A client that is closed twice never answers.
    if (client.connectionPool.size > 0) await client.close();
  });

  /** Meets the next `times` requests whose first line and body match. */
  const on = (pattern, act, times = 1) => faults.push({ pattern, act, left: times });

  /** Holds the next such request. It resolves when that has come, with a way to let it go on. */
  function hold(pattern, act = ({ forward }) => forward()) {
    const [arrived, released] = [gate(), gate()];
    on(pattern, async (request) => {
      arrived.open(released.open);
      await released;
      return act(request);
    });
    return arrived;
  }

  /** Fails the next such request, and resolves with a way to deliver it all the same. */
  function strand(pattern) {
    const arrived = gate();
    on(pattern, ({ forward }) => {
      arrived.open(forward);
      return DENIED;
    });
    return arrived;
  }

  /** From the next such request on, nothing gets through, as if the process had died. */
  function dieAt(pattern) {
    on(pattern, () => {
      faults.unshift({ pattern: /^/, act: () => DENIED, left: Infinity });
      return DENIED;
    });
  }
  return { client, requests, on, hold, strand, dieAt };
}
