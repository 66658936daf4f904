#!/usr/bin/env node
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const program = new URL("../dist/node/start.js", import.meta.url);
if (!existsSync(program)) {
  const folder = fileURLToPath(new URL("..", import.meta.url));
  console.error(`xamlet: error: Xamlet is not built. Run "npm install" and "npm run build" in ${folder}`);
  process.exit(1);
}
const { start } = await import(program.href);
await start("cli", process.argv.slice(2));
