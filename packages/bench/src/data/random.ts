export * from "fastutil-ts-bods/random";
