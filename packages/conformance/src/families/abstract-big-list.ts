import { bigListCommands } from "../big-list.js";
import type { Family } from "../family.js";
import abstractList from "./abstract-list.js";

export default {
  ...abstractList,
  pattern: "Abstract{K}BigList",
  commands: { ...abstractList.commands, ...bigListCommands },
} satisfies Family;
