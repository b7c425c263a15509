// Stands in for every module of Node. Expansion counts bytes, and the rest is imported but never called.
exports.Buffer = { byteLength: (text) => new TextEncoder().encode(text).length };
