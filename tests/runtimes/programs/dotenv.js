import { readFileSync } from "node:fs";
import { config, parse, save, stringify } from "typetwin/dotenv";

const { parsed } = config({ quiet: true });
save("saved.env", { PORT: 80, NOTE: "a # b" });
save("saved.env", { PORT: 81 });

console.log(
  JSON.stringify({
    parsed,
    loaded: process.env.HOST,
    saved: parse(readFileSync("saved.env")),
    roundTrip: parse(stringify({ TEXT: 'é "1"\n2' })),
  }),
);
