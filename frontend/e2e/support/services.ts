import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { recordPath } from "./records";

export const oclcNumber = "90000001";
export const archiveId = "libaniiopera01exam";

interface Reply {
  status: number;
  type: string;
  body: string;
}

function json(body: unknown, status = 200): Reply {
  return { status, type: "application/json", body: JSON.stringify(body) };
}

function worldCat(path: string, request: IncomingMessage): Reply {
  if (request.headers.authorization !== "Bearer tk_stand_in")
    return json({ message: "Unauthorized" }, 401);
  if (path !== `/worldcat/manage/bibs/${oclcNumber}`) return json({ type: "NOT_FOUND" }, 404);
  return {
    status: 200,
    type: "application/marcxml+xml",
    body: readFileSync(recordPath("worldcat.xml"), "utf8"),
  };
}

/** The Archive knows one scan, which has no MARC. It answers for any other with an empty object. */
function archive(path: string): Reply {
  if (path !== `/archive/metadata/${archiveId}`) return json({});
  const metadata = {
    identifier: archiveId,
    mediatype: "texts",
    title: "Libanii opera",
    creator: "Libanius",
    date: "1903",
    language: "grc",
    "oclc-id": oclcNumber,
  };
  return json({ metadata, files: [] });
}

export type Services = Awaited<ReturnType<typeof startServices>>;

/** Stand-ins for WorldCat and the Internet Archive. Their replies are made up. */
export async function startServices() {
  const outage = { archive: false };

  function answer(request: IncomingMessage): Reply {
    const [path = ""] = (request.url ?? "").split("?");
    if (path === "/token")
      return json({ access_token: "tk_stand_in", token_type: "bearer", expires_in: "1199" });
    if (path.startsWith("/worldcat/")) return worldCat(path, request);
    return outage.archive ? json({ error: "down for maintenance" }, 503) : archive(path);
  }

  const server = createServer((request, response) => {
    const { status, type, body } = answer(request);
    response.writeHead(status, { "Content-Type": type }).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const sources = [
    {
      name: "worldcat",
      type: "worldcat",
      key: "key",
      secret: "secret",
      url: `${url}/worldcat`,
      token_url: `${url}/token`,
    },
    { name: "ia", type: "internetarchive", url: `${url}/archive` },
    { name: "keyless", type: "worldcat", url: `${url}/worldcat`, token_url: `${url}/token` },
  ];
  return { sources, outage, stop: () => server.close() };
}
