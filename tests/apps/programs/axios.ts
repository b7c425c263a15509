import { strictEqual } from "node:assert";
import axios, { AxiosHeaders } from "axios";
import { camelize, keyCodec, snakify } from "typetwin";
import { that } from "./expect.js";

const headers = new AxiosHeaders({ "Content-Type": "text/plain" });
const request = snakify({ requestHeaders: headers });
that(request).is<{ request_headers: AxiosHeaders }>({ request_headers: headers });
strictEqual(request.request_headers, headers);

// An ORM's model has an index signature too.
class Model {
  // biome-ignore lint/suspicious/noExplicitAny: as those libraries declare it
  [key: string]: any;
  private row_id = 1;
  toJSON() {
    return this.row_id;
  }
}
const model = new Model();
that(camelize({ the_model: model })).is<{ theModel: Model }>({ theModel: model });

// The adapter stands in for the network, and answers with what it was sent.
const client = axios.create({
  adapter: async (config) => ({ data: { sent_body: config.data }, status: 200, statusText: "", headers: {}, config }),
});
const api = keyCodec();
client.interceptors.request.use((config) => ({ ...config, data: api.encode(config.data) }));
client.interceptors.response.use((response) => ({ ...response, data: api.decode(response.data) }));

const { data } = await client.post<{ sentBody: string }>("/users", { userName: "ada" });
that(data).is<{ sentBody: string }>({ sentBody: '{"user_name":"ada"}' });
