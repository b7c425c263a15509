/** A web service's .env file of 60 lines, with the usual mix of comments, blank lines, quotes and one multi-line key. */
export const sample = `# Storefront API. Copy to .env.local to change a value on your own machine.

# Application
NODE_ENV=production
APP_NAME="Storefront API"
APP_URL=https://shop.example.com
HOST=0.0.0.0
PORT=8080
LOG_LEVEL=info # debug, info, warn or error
TZ=Europe/Oslo

# Database
DATABASE_URL="postgres://shop:not-a-real-password@db.example.com:5432/shop?sslmode=require"
DATABASE_POOL_MIN=2
DATABASE_POOL_MAX=20
DATABASE_TIMEOUT_MS=5000
# DATABASE_REPLICA_URL=postgres://replica.example.com:5432/shop

# Cache and queues
REDIS_URL=redis://cache.example.com:6379/0
CACHE_TTL_SECONDS=300
QUEUE_NAMES=orders,emails,webhooks
QUEUE_CONCURRENCY=8

# Sessions and tokens
SESSION_SECRET='sample#only$0f3a9c1e7b5d4f28a6c0e9b1'
SESSION_COOKIE_NAME=shop.sid
JWT_ISSUER=https://auth.example.com/
JWT_EXPIRES_IN=15m
JWT_PUBLIC_KEY="-----BEGIN PUBLIC KEY-----
VGhpcyBpcyBub3QgYSBrZXkuIEl0IG9ubHkgaGFzIHRoZSBzaGFwZSBvZiBvbmUs
IHNvIHRoYXQgdGhlIHNhbXBsZSBob2xkcyBhIG11bHRpLWxpbmUgdmFsdWUu
-----END PUBLIC KEY-----"

# Mail
SMTP_HOST=smtp.example.com
SMTP_PORT=587
SMTP_USER=orders@example.com
SMTP_PASSWORD=
MAIL_FROM="Storefront <orders@example.com>"
MAIL_FOOTER="Thank you for your order.\\nReply to this message for help."

# Object storage
export S3_REGION=eu-north-1
export S3_BUCKET=storefront-uploads
S3_ENDPOINT=https://storage.example.com
UPLOAD_MAX_BYTES=10485760 # 10 MiB

# HTTP
CORS_ORIGINS=https://shop.example.com,https://admin.example.com
RATE_LIMIT_WINDOW_MS=60000
RATE_LIMIT_MAX=120
TRUST_PROXY=true

# Features and monitoring
FEATURE_FLAGS='{"newCheckout":true,"giftCards":false}'
ENABLE_METRICS=true
OTEL_SERVICE_NAME=storefront-api
OTEL_EXPORTER_OTLP_ENDPOINT=http://collector.example.com:4318
OTEL_TRACES_SAMPLER_ARG=0.25
`;
