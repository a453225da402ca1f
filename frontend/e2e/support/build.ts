import { execFileSync } from "node:child_process";
import { join } from "node:path";

const frontend = join(import.meta.dirname, "../..");

export const binary = join(frontend, "../bin/marcgrid-e2e");
export const testdb = join(frontend, "../bin/testdb");
export const testprovider = join(frontend, "../bin/testprovider");

function run(program: string, ...args: string[]) {
  execFileSync(program, args, { cwd: frontend, stdio: "inherit" });
}

/** Builds the interface, then the binary that embeds it, so that the tests see today's source. */
export default function build() {
  run("npm", "run", "--silent", "build");
  run("go", "build", "-ldflags=-w", "-o", binary, "../cmd/marcgrid");
  run("go", "build", "-o", testprovider, "../internal/server/signon/testprovider");
  run("go", "build", "-o", testdb, "../internal/storage/pgserver/pgtest/testdb");
}
