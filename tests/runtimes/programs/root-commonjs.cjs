const typetwin = require("typetwin");

import("./root.js").then(({ useRoot }) => console.log(JSON.stringify(useRoot(typetwin))));
