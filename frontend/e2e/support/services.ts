import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { type Book, laterEditions, marcXml, shelf } from "./books";
import { recordPath } from "./records";

export const oclcNumber = "90000001";
export const archiveId = "libaniiopera01exam";

interface Reply {
  status: number;
  type: string;
  body: string | Buffer;
}

function json(body: unknown, status = 200): Reply {
  return { status, type: "application/json", body: JSON.stringify(body) };
}

/** What a test may add to the services' holdings. */
interface Holdings {
  otherEditions?: boolean;
  titlePage?: Buffer;
}

const books = [...shelf, ...laterEditions];

function marc(body: string): Reply {
  return { status: 200, type: "application/marcxml+xml", body };
}

function briefs(found: Book[]): Reply {
  const briefRecords = found.map(({ oclc, title, author, year }) => ({
    oclcNumber: oclc,
    title,
    creator: author,
    publisher: "Teubner",
    date: String(year),
  }));
  return json({ numberOfRecords: found.length, briefRecords });
}

function worldCat({ pathname, searchParams }: URL, holdings: Holdings): Reply {
  const path = pathname.replace("/worldcat", "");
  if (path === `/manage/bibs/${oclcNumber}`)
    return marc(readFileSync(recordPath("worldcat.xml"), "utf8"));
  if (path === `/search/brief-bibs/${oclcNumber}/other-editions` && holdings.otherEditions)
    return briefs(laterEditions);
  if (path === "/search/brief-bibs") {
    const words =
      searchParams
        .get("q")
        ?.toLowerCase()
        .match(/(?<=:")[^"]+/g) ?? [];
    const matches = ({ title, author }: Book) =>
      words.every((word) => `${title} ${author}`.toLowerCase().includes(word));
    return briefs(books.filter(matches));
  }
  const book = books.find(({ oclc }) => path === `/manage/bibs/${oclc}`);
  return book ? marc(marcXml(book)) : json({ type: "NOT_FOUND" }, 404);
}

/** The Archive knows one scan, which has no MARC and which its search does not find. */
function archive(path: string, { titlePage }: Holdings): Reply {
  if (path === "/archive/advancedsearch.php") return json({ response: { docs: [] } });
  if (path.endsWith(".jpg"))
    return titlePage ? { status: 200, type: "image/jpeg", body: titlePage } : json({}, 404);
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

/** id.loc.gov knows one subject and one name. */
function idLoc({ pathname, searchParams }: URL): Reply {
  const known = pathname.includes("/subjects/")
    ? {
        asked: "Tide mills",
        uri: "http://id.loc.gov/authorities/subjects/sh00000002",
        aLabel: "Tide mills",
      }
    : {
        asked: "Weir, Ada",
        uri: "http://id.loc.gov/authorities/names/n00000003",
        aLabel: "Weir, Ada, 1900-1980",
      };
  return json({ hits: searchParams.get("q") === known.asked ? [known] : [] });
}

/** FAST knows one place. */
function fast({ searchParams }: URL): Reply {
  const place = { idroot: ["fst00000007"], auth: "Maine--Saltmarsh", tag: 151, type: "auth" };
  return json({
    response: { docs: /^saltm/i.test(searchParams.get("query") ?? "") ? [place] : [] },
  });
}

export type Services = Awaited<ReturnType<typeof startServices>>;

/** Stand-ins for WorldCat, the Internet Archive, id.loc.gov and FAST. Their replies are made up. */
export async function startServices() {
  const outage = { archive: false, authorities: false };
  const holdings: Holdings = {};
  let held = Promise.resolve();

  /** Keeps WorldCat from answering until the returned function is called. */
  function holdWorldCat(): () => void {
    let release: () => void;
    held = new Promise((resolve) => (release = resolve));
    return () => release();
  }

  async function answer(request: IncomingMessage): Promise<Reply> {
    const address = new URL(request.url ?? "", "http://127.0.0.1");
    const path = address.pathname;
    if (path === "/token")
      return json({ access_token: "tk_stand_in", token_type: "bearer", expires_in: "1199" });
    if (path.startsWith("/worldcat/")) {
      await held;
      const signedIn = request.headers.authorization === "Bearer tk_stand_in";
      return signedIn ? worldCat(address, holdings) : json({ message: "Unauthorized" }, 401);
    }
    if (path.startsWith("/idloc/")) return outage.authorities ? json({}, 403) : idLoc(address);
    if (path.startsWith("/fast/")) return fast(address);
    return outage.archive ? json({ error: "down for maintenance" }, 503) : archive(path, holdings);
  }

  const server = createServer((request, response) => {
    void answer(request).then(({ status, type, body }) =>
      response.writeHead(status, { "Content-Type": type }).end(body),
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const sources = [
    {
      name: "worldcat",
      type: "worldcat",
      key: "key",
      secret: "secret",
      rate: 100,
      url: `${url}/worldcat`,
      token_url: `${url}/token`,
    },
    { name: "ia", type: "internetarchive", url: `${url}/archive`, rate: 100 },
    { name: "keyless", type: "worldcat", url: `${url}/worldcat`, token_url: `${url}/token` },
  ];
  const authorities = [
    { name: "idloc", type: "idloc", url: `${url}/idloc`, rate: 100 },
    { name: "fast", type: "fast", url: `${url}/fast`, rate: 100 },
  ];
  return { sources, authorities, outage, holdings, holdWorldCat, stop: () => server.close() };
}
