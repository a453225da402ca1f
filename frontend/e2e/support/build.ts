import { execFileSync } from "node:child_process";
import { join } from "node:path";

const frontend = join(import.meta.dirname, "../..");

export const binary = join(frontend, "../bin/marcgrid-e2e");

/** Builds the interface, then the binary that embeds it, so that the tests see today's source. */
export default function build() {
  execFileSync("npm", ["run", "--silent", "build"], { cwd: frontend, stdio: "inherit" });
  execFileSync("go", ["build", "-o", binary, "../cmd/marcgrid"], {
    cwd: frontend,
    stdio: "inherit",
  });
}
