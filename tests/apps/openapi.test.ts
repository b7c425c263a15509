// The client of docs/integrations.md, taken from the page, with types from openapi-typescript and a local server.

import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import openapiTS, { astToString } from "openapi-typescript";
import { expect, onTestFinished, test } from "vitest";
import { parseMarkdown, read } from "../docs/harness/markdown.js";
import { compile, root, versions, writeFiles } from "../support/compilers.js";

const string = { type: "string" };
const nullable = { type: ["string", "null"] };
const metadata = { type: "object", additionalProperties: nullable };
const files = { type: "object", additionalProperties: { $ref: "#/components/schemas/File" } };
const object = (properties, optional = []) => ({
  type: "object",
  properties,
  required: Object.keys(properties).filter((name) => !optional.includes(name)),
});
const json = (schema) => ({ description: "JSON", content: { "application/json": { schema } } });
const order = { $ref: "#/components/schemas/Order" };

const description = {
  openapi: "3.1.0",
  info: { title: "Shop", version: "1" },
  paths: {
    "/orders": {
      get: {
        parameters: [
          { name: "cursor", in: "query", schema: string },
          { name: "per_page", in: "query", required: true, schema: { type: "integer" } },
        ],
        responses: { 200: json(object({ items: { type: "array", items: order }, next: nullable })) },
      },
    },
    "/orders/{order_id}": {
      patch: {
        parameters: [{ name: "order_id", in: "path", required: true, schema: string }],
        requestBody: { required: true, ...json({ $ref: "#/components/schemas/OrderPatch" }) },
        responses: { 200: json(order) },
      },
    },
  },
  components: {
    schemas: {
      Order: object(
        {
          order_id: string,
          created_at: string,
          shipped_at: nullable,
          refunded_at: string,
          line_items: { type: "array", items: object({ unit_price: { type: "number" }, gift_note: nullable }) },
          metadata,
          files,
        },
        ["refunded_at"],
      ),
      OrderPatch: object({ shipped_at: nullable, refunded_at: nullable, metadata, files }, [
        "refunded_at",
        "metadata",
        "files",
      ]),
      File: object({ raw_url: string }),
    },
  },
};

const MAIN = `
import { orders, update } from "./client.js";
import { that } from "./expect.js";

type Order = {
  orderId: string;
  createdAt: Date;
  shippedAt?: Date;
  refundedAt?: Date;
  lineItems: { unitPrice: number; giftNote?: string }[];
  metadata: { [key: string]: string | null };
  files: { [key: string]: { rawUrl: string } };
};
const files = { "useAuth.ts": { rawUrl: "/1" }, my_notes: { rawUrl: "/2" }, myNotes: { rawUrl: "/3" } };
const common = { createdAt: new Date(0), lineItems: [{ unitPrice: 5 }], metadata: { seen_at: "never", crm_id: null }, files: {} };

const ids = ["a", "b"];
for await (const order of orders()) that(order).is<Order>({ orderId: ids.shift()!, ...common });
that(ids).is<string[]>([]);

const changes = { shippedAt: new Date(1000), metadata: { shippedBy: "bot" }, files };
const shipped = await update("b", { ...changes, refundedAt: null });
that(shipped!).is<Order>({ orderId: "b", ...common, ...changes });`;

const client = parseMarkdown(read("docs/integrations.md")).find((part) => part.title === "client.ts").text;
const project = {
  "client.ts": client,
  "schema.ts": astToString(await openapiTS(description)),
  "expect.ts": read("tests/apps/programs/expect.ts"),
  "main.ts": MAIN,
};

test("the client is one codec, with no cast, guard or type of its own", () => {
  expect(client.match(/\bcodec\(|\b(as|is) \w+|\bany\b|\w![.;)]|^(type|interface) /gm)).toEqual(["codec("]);
});

const options = { lib: ["es2022", "dom"], types: ["node"] };

test.each(versions)("its results have exact types on TypeScript %s", async (version) => {
  expect((await compile(version, project, options)).diagnostics).toEqual([]);
});

test("it pages through a server, and sends a change back", async () => {
  const requests = [];
  const wire = (id: string) => ({
    order_id: id,
    created_at: "1970-01-01T00:00:00Z",
    shipped_at: null,
    line_items: [{ unit_price: 5, gift_note: null }],
    metadata: { seen_at: "never", crm_id: null },
    files: {},
  });
  const server = createServer(async (request, response) => {
    const body = await text(request);
    requests.push(`${request.method} ${request.url} ${body}`.trim());
    const page = request.url.includes("cursor")
      ? { items: [wire("b")], next: null }
      : { items: [wire("a")], next: "2" };
    response.end(JSON.stringify(body ? { ...wire("b"), ...JSON.parse(body) } : page));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  mkdirSync(join(root, ".tmp"), { recursive: true });
  const cwd = mkdtempSync(join(root, ".tmp", "openapi-"));
  onTestFinished(() => {
    server.close();
    rmSync(cwd, { recursive: true });
  });

  writeFiles(cwd, project);
  const env = { API_URL: `http://127.0.0.1:${server.address().port}` };
  await promisify(execFile)(process.execPath, ["--import", "tsx", "main.ts"], { cwd, env });
  expect(requests).toEqual([
    "GET /orders?per_page=1",
    "GET /orders?cursor=2&per_page=1",
    `PATCH /orders/b ${JSON.stringify({
      shipped_at: "1970-01-01T00:00:01.000Z",
      metadata: { shippedBy: "bot" },
      files: { "useAuth.ts": { raw_url: "/1" }, my_notes: { raw_url: "/2" }, myNotes: { raw_url: "/3" } },
      refunded_at: null,
    })}`,
  ]);
});
