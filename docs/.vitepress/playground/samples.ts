const json = (text: string) => ({ text, format: "json" }) as const;
const env = (text: string) => ({ text, format: "env", literal: true }) as const;

export const samples = {
  gist: json(`{
  "html_url": "/gists/7",
  "created_at": "2024-01-15T09:30:00Z",
  "description": null,
  "owner": {
    "user_id": 42,
    "last_seen": 1705311000
  },
  "files": {
    "read_me": { "line_count": 9 }
  }
}`),
  flat: json(`{
  "name": "Ada",
  "address.city": "London",
  "address.geo.lat": 51.5,
  "tags.0": "maths",
  "tags.1": "engines"
}`),
  issue: json(`{
  "html_url": "/issues/7",
  "comment_count": 3,
  "closed_at": null,
  "opened_by": {
    "user_id": 42,
    "site_admin": false
  },
  "labels": [
    { "label_name": "bug" }
  ]
}`),
  payment: json(`{
  "amount_due": 1250,
  "card": {
    "exp_month": 4,
    "ssn_last_4": "0000"
  },
  "rates": { "NOK": 10.6, "EUR": 0.9 },
  "titles": { "pt-BR": "Fatura" }
}`),
  team: json(`{
  "name": "Compilers",
  "token": "t-123",
  "members": [
    {
      "name": "Ada",
      "password": "hunter2",
      "joined": "2024-01-15"
    }
  ]
}`),
  order: json(`{
  "number": "A-1042",
  "created_at": "2024-01-15T09:30:00Z",
  "coupon": null,
  "parcels": [
    { "shipped_at": "2024-01-16" },
    { "shipped_at": null }
  ],
  "metadata": { "seen_at": "the fair" }
}`),
  post: json(`{
  "_id": "p1",
  "like_count": 3,
  "author": { "_id": "u7", "name": "Ada" }
}`),
  page: json(`{
  "slug": "home",
  "title": { "en": "Home", "id": "Beranda" },
  "banner": { "id": "Diskon" }
}`),
  config: json(`{
  "logLevel": "info",
  "allowedHosts": ["a.test", "b.test"],
  "db": {
    "hostName": "localhost",
    "poolSize": 10
  }
}`),
  variables: json(`{
  "PORT": 8080,
  "NOTE": "a # b"
}`),
  name: json('"XMLHttpRequest2"'),
  env: env(`APP_PORT=8080
APP_DEBUG=true
APP_DB_HOST=db.internal
APP_DB_PASSWORD=007
EDITOR=vim
`),
  mistakes: env(`HOST=db.internal
URL=postgres://\${HOST}:\${PORT}/app
PASSWORD=tig#er
this line sets nothing
HOST=localhost
`),
};
