import { test } from "vitest";
import { assertSound } from "../src/assertions.js";
import { filled } from "../src/fixtures.js";
import { loadSubjects, selectionFromEnvironment } from "../src/subjects.js";
import { CAN_STORE_OBJECTS, cloakroom, reloaded } from "./support/snapshots.js";

const classes = /Array(Map|Set)$|ImmutableList$/;
const subjects = await loadSubjects(undefined, { ...selectionFromEnvironment(), classes });

test.runIf(CAN_STORE_OBJECTS)("array maps, array sets and immutable lists come back from snapshots, in order", () => {
  for (const subject of subjects) {
    const { real, model } = filled(subject, 9);
    assertSound(subject, reloaded(real, {}, cloakroom()), model);
  }
});
