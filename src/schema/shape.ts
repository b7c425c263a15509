export * from "./shapes/shape.js";
