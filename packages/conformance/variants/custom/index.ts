export * from "./generated/index.js";
export { dayCodec, moneyStrategy } from "./user-types.js";
