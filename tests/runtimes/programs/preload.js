import "typetwin/dotenv/load";

console.log(JSON.stringify(process.env.ADDRESS));
