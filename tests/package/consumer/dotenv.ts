import "typetwin/dotenv/config";
import "typetwin/dotenv/load";
import dotenv, { config, Dotenv, dotenvConfig, load, parse, populate, stringify } from "typetwin/dotenv";

export const parsed = parse("PORT=80", { expand: true });
export const configured = config({ path: [".env"] });
export const error = configured.error;
export const warnings = dotenvConfig().warnings;
export const loaded = load({ cascade: true });
export const saved = new Dotenv().save({ PORT: 80 });
export const env = loaded.env;
export const populated = populate({}, parsed);
export const text = stringify({ PORT: 80 });
export const byDefault = dotenv.config();
