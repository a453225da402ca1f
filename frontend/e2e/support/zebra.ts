import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cp, mkdtemp, rm, writeFile } from "node:fs/promises";
import { type AddressInfo, connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";

const config = join(import.meta.dirname, "../../../fetchers/zebratest/config");

/** Runs a real Z39.50 server on 127.0.0.1, which holds one record of a title. */
export async function startZebra(title: string) {
  const cwd = await mkdtemp(join(tmpdir(), "marcgrid-zebra-"));
  await cp(config, cwd, { recursive: true });
  await writeFile(
    join(cwd, "records.xml"),
    `<collection xmlns="http://www.loc.gov/MARC21/slim"><record>
      <leader>00000nam a2200000 a 4500</leader><controlfield tag="001">z1</controlfield>
      <datafield tag="245" ind1="0" ind2="0"><subfield code="a">${title}</subfield></datafield>
    </record></collection>`,
  );
  await promisify(execFile)("zebraidx", ["update", "records.xml"], { cwd });

  const port = await freePort();
  const flags = ["-S", "-f", "server.xml", `tcp:127.0.0.1:${port}`]; // with -S it does not fork
  const child = spawn("zebrasrv", flags, { cwd, stdio: "ignore" });
  const exited = once(child, "exit");
  await expect(async () => {
    const socket = connect(port, "127.0.0.1");
    await once(socket, "connect");
    socket.end();
  }).toPass();

  return {
    url: `z3950://127.0.0.1:${port}/Default`,
    async stop() {
      child.kill("SIGKILL");
      await exited;
      await rm(cwd, { recursive: true });
    },
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
