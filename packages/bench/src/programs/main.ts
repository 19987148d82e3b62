// Does one job in a process of its own: node main.js PROGRAM VARIANT SIZE
import { fingerprint } from "../harness/protocol.js";
import type { Program } from "./program.js";

const [name, variant, size] = process.argv.slice(2);
const program: Program<unknown, unknown> = (await import(`./${name}.js`)).default;
const input = await program.input(Number(size));
const start = performance.now();
const result = await program.run(input, variant!);
const milliseconds = performance.now() - start;
console.log(JSON.stringify({ milliseconds, answer: fingerprint(program.answer(result)) }));
