import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { testdb } from "./build";

/** Copies the migrated template, on the PostgreSQL server that "npm run e2e" starts for all tests. */
export async function createDatabase() {
  const holder = spawn(testdb, ["hold"], { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(holder, "exit");
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(holder.stdout).once("line", resolve);
    exited.then(() => reject(new Error("testdb made no database")), reject);
  });
  return {
    url,
    async drop() {
      holder.stdin.end();
      await exited;
      if (holder.exitCode !== 0) throw new Error("testdb could not drop its database");
    },
  };
}
