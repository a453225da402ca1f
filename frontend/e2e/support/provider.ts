import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { testprovider } from "./build";

/** A stand-in for the provider of single sign-on. People, each NAME:GROUP, sign in in this order. */
export async function startProvider(people: string[]) {
  const child = spawn(testprovider, people, { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const [line] = (await once(createInterface(child.stdout), "line")) as [string];
  return {
    settings: JSON.parse(line) as Record<string, string>,
    async stop() {
      child.kill();
      await exited;
    },
  };
}
