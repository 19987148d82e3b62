import { defineContractSuite } from "./support/contract-suite.js";

await defineContractSuite("list");
