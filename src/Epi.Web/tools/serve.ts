import { existsSync } from "node:fs";
import { serve, site } from "./site";

if (!existsSync(`${site}/index.html`)) {
  console.error("There is no site yet. Make it with: dotnet publish src/Epi.Web -c Release -o out/web");
  process.exit(1);
}
const { url } = await serve(site, Number(process.env.PORT ?? 8080));
console.log(`Epi is at ${url} until you press Ctrl+C.`);
