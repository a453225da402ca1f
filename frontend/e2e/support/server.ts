import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chmod, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { binary } from "./build";
import type { Services } from "./services";

export type Server = Awaited<ReturnType<typeof startServer>>;

/**
 * Runs the real binary, knowing no sources but the stand-ins.
 * Without a database's address, it starts its private PostgreSQL.
 */
export async function startServer(
  { sources, authorities }: Services,
  databaseUrl: string | undefined,
  serveFlags: string[],
  moreSettings: object = {},
) {
  const folder = await mkdtemp(join(tmpdir(), "marcgrid-e2e-"));
  await chmod(folder, 0o755); // under root, PostgreSQL runs as another account
  const settings = join(folder, "settings.yaml");
  const institution = { code: "XxU", name: "Example Library" };
  await writeFile(settings, JSON.stringify({ institution, sources, authorities, ...moreSettings })); // JSON is YAML

  const flags = ["--data", join(folder, "data"), "--config", settings];
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(DATABASE_URL$|MARCGRID_)/.test(name)),
  );
  if (databaseUrl) env.DATABASE_URL = databaseUrl;
  const child = spawn(binary, ["serve", "--listen", "127.0.0.1:0", ...flags, ...serveFlags], {
    env,
  });
  const exited = once(child, "exit");

  const welcomeLink = await new Promise<string>((resolve, reject) => {
    let output = "";
    const read = (chunk: Buffer) => {
      output += chunk.toString();
      const link = /(http:\S+\/welcome#\S+)\s/.exec(output)?.[1];
      if (link) resolve(link);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    exited.then(() => reject(new Error(`marcgrid serve ended early:\n${output}`)), reject);
  });
  const url = new URL(welcomeLink).origin;

  return {
    url,
    welcomeLink,

    /** Makes an account that is named for its role, and returns the link that sets its password. */
    async invite(role: string): Promise<string> {
      const command = ["user", "add", role, "--role", role, ...flags];
      const { stdout, stderr } = await promisify(execFile)(binary, command, { env });
      const path = /\/password#\S+/.exec(stdout + stderr)?.[0];
      if (!path) throw new Error(`marcgrid user add printed no link:\n${stdout}${stderr}`);
      return url + path;
    },

    async loadCatalogue(file: string) {
      await promisify(execFile)(binary, ["catalog", "load", file, ...flags], { env });
    },

    async loadAuthorities(file: string) {
      await promisify(execFile)(binary, ["authority", "load", file, ...flags], { env });
    },

    async stop() {
      child.kill("SIGINT");
      await exited;
      await rm(folder, { recursive: true });
    },
  };
}
