// Adds the page to the site that .NET has published, and last the service worker, which lists every file.
import { createHash } from "node:crypto";
import { copyFileSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { project, site } from "./site";

const options: BuildOptions = {
  absWorkingDir: project,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  legalComments: "linked",
};
const digest = (contents: Buffer | string) => createHash("sha256").update(contents);

rmSync(`${site}/app`, { recursive: true, force: true });
await build({ ...options, entryPoints: ["page/main.tsx"], outdir: `${site}/app`, splitting: true });
await build({
  ...options,
  entryPoints: ["page/workers/engine.ts", "page/styles/main.css"],
  outdir: `${site}/app`,
  entryNames: "[name]",
});
for (const name of ["index.html", "icon.svg"]) copyFileSync(`${project}/page/${name}`, `${site}/${name}`);

const inFolder = (folder: string) => readdirSync(`${site}/${folder}`).map((name) => `${folder}/${name}`);
const files = ["index.html", "icon.svg", "kit.zip", ...inFolder("app"), ...inFolder("_framework")].map((path) => ({
  path,
  integrity: `sha256-${digest(readFileSync(`${site}/${path}`)).digest("base64")}`,
}));
await build({
  ...options,
  format: "iife",
  legalComments: "none",
  entryPoints: ["page/workers/offline.ts"],
  outdir: site,
  define: { FILES: JSON.stringify(files), RELEASE: JSON.stringify(digest(JSON.stringify(files)).digest("hex").slice(0, 16)) },
});
