import { textTable } from "../report/format.js";
import { footprintTables, measureFootprint } from "./measure.js";

console.log(footprintTables(measureFootprint(process.execPath)).map(textTable).join("\n\n"));
