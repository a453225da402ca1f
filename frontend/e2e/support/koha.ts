import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

/** A stand-in for Koha's tokens, and for reading and replacing a record. Its replies are made up. */
export async function startKoha() {
  const biblios = new Map<string, string>();

  async function answer(request: IncomingMessage): Promise<[number, string]> {
    const body = await text(request);
    const number = request.url?.replace("/api/v1/biblios/", "") ?? "";
    const stored = biblios.get(number);
    if (request.url === "/api/v1/oauth/token")
      return [200, JSON.stringify({ access_token: "token", expires_in: 3600 })];
    if (request.headers.authorization !== "Bearer token") return [401, "{}"];
    if (stored === undefined) return [404, "{}"];
    if (request.method === "GET") return [200, stored];
    // Like a library's own rule, this one changes what is saved.
    biblios.set(number, body.replace("Lipsiae", "Leipzig"));
    return [200, `{"id": ${number}}`];
  }

  const server = createServer((request, response) => {
    void answer(request).then(([status, body]) => response.writeHead(status).end(body));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const source = { name: "koha", type: "koha", key: "key", secret: "secret", rate: 100, url };
  return { source, biblios, stop: () => server.close() };
}
