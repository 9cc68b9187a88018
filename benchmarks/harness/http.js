import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { text } from "node:stream/consumers";

/** @import { AddressInfo } from "node:net" */

const HOST = "127.0.0.1";
const LONGEST_SILENCE_MS = 10 * 60_000;

// The client shares the cores with what it measures, and node:http takes far less of them than fetch.
const agent = new Agent({ keepAlive: true });

/**
 * Calls a server on loopback, and gives its answer's body. A status other than 2xx is an error.
 * @param {number} port
 * @param {string} method
 * @param {string} path
 * @param {{headers?: Record<string, string>, body?: string}} [content]
 * @returns {Promise<string>}
 */
export function call(port, method, path, { headers, body } = {}) {
  return new Promise((resolve, reject) => {
    const sent = request({ host: HOST, port, method, path, headers, agent, timeout: LONGEST_SILENCE_MS }, (answer) =>
      text(answer).then((content) => {
        if (Number(answer.statusCode) < 300) resolve(content);
        else reject(new Error(`${method} ${path} answered ${answer.statusCode}: ${content}`));
      }, reject),
    );
    sent.on("timeout", () => sent.destroy(new Error(`${method} ${path} got no answer.`)));
    sent.on("error", reject).end(body);
  });
}

/**
 * Answers JSON with JSON, on a free port of loopback.
 * @param {(request: any) => Promise<unknown>} answer
 */
export async function serveJson(answer) {
  const server = createServer(async (asked, response) => {
    try {
      const body = JSON.stringify(await answer(JSON.parse(await text(asked))));
      response.setHeader("Content-Type", "application/json").end(body);
    } catch (error) {
      response.writeHead(500).end(String(error));
    }
  });
  server.keepAliveTimeout = LONGEST_SILENCE_MS;
  await once(server.listen(0, HOST), "listening");
  return { server, port: /** @type {AddressInfo} */ (server.address()).port };
}

export async function freePort() {
  const { server, port } = await serveJson(async () => ({}));
  await once(server.close(), "close");
  return port;
}
