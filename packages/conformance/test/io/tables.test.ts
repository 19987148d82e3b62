import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { TextIO as DoubleIO } from "@fastutil-ts/doubles/io";
import { FastByteArrayInputStream, TextIO } from "@fastutil-ts/ints/io";
import { TextIO as LongIO } from "@fastutil-ts/longs/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assertArray, thrownBy } from "../../src/assertions.js";
import {
  callsOf,
  descriptorsLeakedBy,
  gather,
  inChunks,
  PRIMITIVES,
  scratch,
  USER_SCALARS,
  valuesOf,
  written,
} from "./support.js";

const file = scratch();
const tableOf = (load) => (text, options) => load(Buffer.from(text), options).map((column) => [...column]);
const [columns, doubleColumns] = [TextIO.loadIntColumns, DoubleIO.loadDoubleColumns].map(tableOf);
const ints = (text, options) => [...TextIO.loadInts(Buffer.from(text), options)];
const types = await callsOf("TextIO", [...PRIMITIVES, ...USER_SCALARS]);
const XY = [
  [1, 30],
  [-2, 4],
];

describe.each(types)("a table of $name", ({ type, store, load, loadColumns }) => {
  const values = valuesOf(type, 20);
  const cells = written((out) => store(values, out))
    .toString()
    .trimEnd()
    .split("\n");

  test.each(["\t", " ", ",", ";"])("with %j between its cells loads whole, or a column at a time", (separator) => {
    const rows = cells.map((cell, i) => [cell, cells.at(-1 - i)].join(separator));
    const text = Buffer.from([["a", "b"].join(separator), ...rows].join("\n"));
    const loaded = loadColumns(text);
    expect(loaded).toHaveLength(2);
    assertArray(type, loaded[0], values);
    assertArray(type, loaded[1], values.toReversed());
    assertArray(type, load(text, { column: "b" }), values.toReversed());
  });

  test("has any value that the type holds for a gap, and no other", () => {
    const text = Buffer.from(`x,${cells[0]}\nx,NA\nx,\n`);
    for (const missing of values.slice(0, 8)) {
      assertArray(type, load(text, { column: 1, missing }), [values[0], missing, missing]);
    }
    for (const missing of type.bad.filter((bad) => bad !== undefined)) {
      expect(() => load(text, { column: 1, missing })).toThrow(/^missing must be/);
    }
  });
});

describe("tables as people have them", () => {
  test.each([
    ["an edge list", "# Directed graph\n# Nodes: 4\n# x\ty\n1\t-2\n% a note\n30\t4\n"],
    ["numpy.savetxt", "# x y\n1.000000000000000000e+00 -2.000000000000000000e+00\n3.000000000000000000e+01 4.0e+00\n"],
    ["numpy.savetxt with a delimiter", "# x y\n1,-2\n30,4\n"],
    ["R's write.csv", '"","x","y"\n"Mazda, RX4",1,-2\n"2",30,4\n'],
    ["R's write.table", '"x" "y"\n"Mazda RX4" 1 -2\n"2" 30 4\n'],
    ["pandas' to_csv", ",x,y\n0,1,-2\n1,30,4\n"],
    ["Fortran's columns", "   x          y\n   1.0D+00   -0.2d1\n   3D1        4  \n"],
    ["a spreadsheet's, with a mark and empty rows and columns", "\ufeffx;y;;\r\n;;;\r\n1;-2;;\r\n\r\n30;4;;\r\n;;;"],
    ["Excel's line for the separator", "sep=|\nx|y\n1|-2\n30|4"],
    ["UTF-16", Buffer.from("\ufeffx\ty\r\n1\t-2\r\n30\t4\r\n\x1a", "utf16le")],
    ["padded cells", " x ,\ty\n 1 ,\t-2\u00a0\n\t30,  4 \n"],
    ["every cell in quotes", '"x","y"\r"1","-2"\r"",""\r" 30 ", "4"'],
  ])("%s", async (_name, text) => {
    expect(columns(text)).toEqual(XY);
    expect(doubleColumns(text)).toEqual(XY);
    expect(columns(text, { columns: ["y", "x", "y"] })).toEqual([XY[1], XY[0], XY[1]]);
    expect(await gather(TextIO.readInts(inChunks(Buffer.from(text), 1), { column: "y" }))).toEqual(XY[1]);
  });

  test("one column among text, by its name or its index", () => {
    const text = 'name,"age ""now""",notes\nAnn Lee,31,"likes 1, 2\n\n# and ""3"",\n4,5,6"\n"Bo",5,\n5" nail,7,x\n';
    expect(ints(text, { column: 'age "now"' })).toEqual([31, 5, 7]);
    expect(ints(text, { column: 1 })).toEqual([31, 5, 7]);
    expect(ints("Ann,31\nBo,5", { column: 1 })).toEqual([31, 5]);
    expect(ints("unit price\n1\n2", { column: "unit price" })).toEqual([1, 2]);
    expect(["ID", "n", "N"].flatMap((column) => ints("Id,n,N\n1,2,3", { column }))).toEqual([1, 2, 3]);
    expect(ints("#,n\n1,2", { column: "#" })).toEqual([1]);
  });

  test("titles above a header that is sought by name are passed over", () => {
    expect(columns("Results 2024\nby region, in units\n\nx;y\n1;-2\n30;4", { columns: ["x", "y"] })).toEqual(XY);
  });

  test("the option says whether there is a header", () => {
    expect(ints('"","x"\n"1",5', { header: true })).toEqual([5]);
    expect(() => columns("x,y\n1,2", { header: false })).toThrow(/cannot read "x"/);
  });

  test("a table without rows has empty columns", () => {
    expect([columns(""), columns("x,y\n"), columns("# x y\n", { columns: ["y"] })]).toEqual([[], [[], []], [[]]]);
    expect(columns("", { columns: [0, 5] })).toEqual([[], []]);
  });

  test("comments have the prefixes that the option gives, and skipLines counts them", () => {
    expect(ints("# a\n  % b\n1\n#2\n3")).toEqual([1, 3]);
    expect(ints("// a\n1\n-- 2\n-3", { comment: ["//", "--"] })).toEqual([1, -3]);
    expect(ints("1\n2\n-3\n4", { comment: "-" })).toEqual([1, 2, 4]);
    expect(ints("a,1\n#fff,2", { column: 1, comment: [] })).toEqual([1, 2]);
    expect(ints("# a\n1\n2", { skipLines: 2 })).toEqual([2]);
  });

  test("skip, count and onProgress go by rows, and a stream is left after the last", () => {
    const stream = new FastByteArrayInputStream(Buffer.from("x y\n0 0\n1 -2\n30 4\n5 6\n"));
    const reports = [];
    const loaded = TextIO.loadIntColumns(stream, { skip: 1, count: 2, onProgress: (done) => reports.push(done) });
    expect([loaded.map((column) => [...column]), reports.at(-1), stream.readLine()]).toEqual([XY, 2, "5 6"]);
  });

  test("the lines of readline are lines", async () => {
    const lines = (text) => createInterface({ input: Readable.from([text]) });
    expect(await gather(TextIO.readInts(lines("1\n2\n3")))).toEqual([1, 2, 3]);
    expect(await gather(TextIO.readInts(lines("x,y\n1,2\n3,4"), { column: "y" }))).toEqual([2, 4]);
  });
});

describe("what needs an option is refused with its name", () => {
  const GAP = [
    [1, 3],
    [-1, 4],
  ];
  test.each([
    ["1\t2\n3\t4", ints, 1, { column: 0 }, [1, 3]],
    ["# x y\n1 2\n3 4", ints, 2, { column: 0 }, [1, 3]],
    ["age,name\n1,Ann", ints, 1, { column: 0 }, [1]],
    ["1,2\n3,4", (text, options) => ints(text, { separator: ",", ...options }), 1, { column: 0 }, [1, 3]],
    ["1\nNA\n3", ints, 2, { missing: -1 }, [1, -1, 3]],
    ['"","x","y"\n"a",1,NA\n"b",3,4', columns, 2, { missing: -1 }, GAP],
    ["1,\n3,4", columns, 1, { missing: -1 }, GAP],
    ["1\t\n3\t4", columns, 1, { missing: -1 }, GAP],
    ["x,y\n1,#N/A\n3,4", columns, 2, { missing: -1 }, GAP],
    ["My data\nx,y\n1,-2\n30,4", columns, 2, { skipLines: 1 }, XY],
    ["My data,,\n,,\nx,y,\n1,-2,\n30,4,", columns, 3, { skipLines: 2 }, XY],
    ["Data of 2024\n1\t-2\n30\t4", columns, 1, { skipLines: 1 }, XY],
    ["%%MatrixMarket\n30 4 2\n1 -2\n30 4", columns, 3, { skipLines: 2 }, XY],
    ["x;y\n1,5;2", doubleColumns, 2, { decimal: "," }, [[1.5], [2]]],
    ["Preis\n1,5", doubleColumns, 2, { decimal: "," }, [[1.5]]],
    ['x,y\n"1,234",2', columns, 2, { thousands: "," }, [[1234], [2]]],
    ["1 -2\t5\n30 4\t6", columns, 1, { separator: " " }, [...XY, [5, 6]]],
    [",0,1\n0,1,-2\n1,30,4", columns, 1, { header: true }, XY],
    ["1|-2\n30|4", columns, 1, { separator: "|" }, XY],
    ["name,x\nAnn,1", columns, 2, { columns: ["x"] }, [[1]]],
  ])("%j", (text, load, line, options, values) => {
    const error = thrownBy(() => load(text));
    const [[name, value]] = Object.entries(options);
    expect([error.name, error.line]).toEqual(["FormatError", line]);
    expect(error.message).toContain(
      /missing|columns/.test(name) ? `{ ${name}` : `{ ${name}: ${JSON.stringify(value)} }`,
    );
    expect(load(text, options)).toEqual(values);
  });

  test("two columns with gaps are not one column, but indented values are", () => {
    for (const text of ["1\t\n\t2\n3\t", "1,\n,2\n3,", "1;\n;2\n3;"]) {
      expect(thrownBy(() => ints(text))).toMatchObject({ line: 2, message: expect.stringContaining("{ column: 0 }") });
      expect(ints(text, { column: 0, missing: 0 })).toEqual([1, 0, 3]);
    }
    expect(ints("\t1\t\n\t\t\n\t2\t\n3\n\t4")).toEqual([1, 2, 3, 4]);
  });
});

describe("what is damaged is refused, with its line", () => {
  test.each([
    ["1,2\n3,4\n5\n", {}, 3, /has 1 cell, and line 1 has 2/],
    ["1,2\n3,4\n5\n", { columns: [0], missing: 0 }, 3, /has 1 cell/],
    ["x y\n1 2\n3 4 5", { columns: ["x"] }, 3, /has 3 cells, and the header has 2/],
    ["x,y\n1,2,3", {}, 2, /has 3 cells/],
    ["x,y\n1,2,3,,", {}, 2, /has 3 cells, and the header has 2/],
    ["x,y,z\n1,", {}, 2, /has 2 cells, and the header has 3/],
    ["x,y\n1,2\n3,4.5", {}, 3, /"4.5" in column "y" as Int: it is not a whole number/],
    ["1,2\n#DIV/0!,4", {}, 2, /"#DIV\/0!" in column 0/],
    ["12x,2\n3,4", { columns: [0] }, 1, /"12x"/],
    ['1,a\n2,"b\n3,c', { columns: [0] }, 2, /none closes it/],
    ['1,a\n2,"b\n3,"c\n4,d', { columns: [0] }, 2, /none closes it/],
    ["Title\nx,y\n1,2", { columns: ["x", "z"] }, 2, /no column is named "z"; found "x", "y"/],
    ["# a b c\n1 2", { columns: ["c"] }, 2, /has 2 cells/],
    ["x,x\n1,2", { columns: ["x"] }, 1, /several columns are named "x"/],
    ["1,2", { columns: [2] }, 1, /no column 2/],
    [Buffer.from("Größe\n1", "latin1"), { columns: ["Größe"] }, 1, /encoding/],
  ])("%j", (text, options, line, message) => {
    const path = file(text);
    const attempt = () => {
      const error = thrownBy(() => TextIO.loadIntColumns(path, options));
      expect(error).toMatchObject({ name: "FormatError", file: path, line, message: expect.stringMatching(message) });
    };
    expect(descriptorsLeakedBy(attempt)).toBe(0);
  });

  test.each([
    [{ columns: "x" }, /columns must be an array/],
    [{ columns: [] }, /number of columns/],
    [{ columns: [-1] }, /integer from 0/],
    [{ column: 0 }, /Unknown option "column"/],
    [{ columns: ["x"], header: false }, /needs a header/],
    [{ separator: ", " }, /separator must be/],
    [{ comment: "" }, /comment must be/],
    [{ missing: NaN }, /missing must be an integer/],
  ])("the options %j", (options, message) => {
    expect(() => TextIO.loadIntColumns(file(), options)).toThrow(message);
  });

  test("a number that a spreadsheet has rounded is no id, and a round number is", () => {
    const long = (text) => LongIO.loadLongs(Buffer.from(text))[0];
    for (const text of ["1.23457E+18", "1.23457E+11", "1.23E+15", "1.23456789012346E+018", "1.2345678901234568e+18"]) {
      expect(() => long(text)).toThrow(/digits are missing/);
      expect(doubleColumns(text)).toEqual([[Number(text)]]);
    }
    for (const text of ["1e18", "1.5e18", "1.25e18", "1.5E+18", "1.000000e+18", "1.2345E7", "1.23456789012E+11"]) {
      expect(long(text)).toBe(BigInt(Number(text)));
    }
  });
});

describe("size", () => {
  const row = (width) => Array.from({ length: width }, (_, i) => i).join(",");

  test("a table has up to 65,536 columns, in rows of up to 16 MiB", () => {
    const loaded = columns(`${row(2 ** 16)}\n`.repeat(3));
    expect([loaded.length, loaded.at(-1)]).toEqual([2 ** 16, [65_535, 65_535, 65_535]]);
    expect(() => columns(row(2 ** 16 + 1))).toThrow(/over 65536 cells/);
    expect(() => columns(`1,${"x".repeat(2 ** 24)}\n`, { columns: [0] })).toThrow(/over 16777216 bytes/);
  });

  test("blank lines under a wide row take no memory for rows", () => {
    const text = Buffer.from(row(1000) + "\n".repeat(1e6));
    const before = process.memoryUsage().arrayBuffers;
    const onProgress = () => expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 24);
    expect(TextIO.loadIntColumns(text, { onProgress })[999]).toEqual(Int32Array.of(999));
  });

  test.each(["\n", "\r"])("a long table with %j between rows loads into arrays of just its size", (end) => {
    const ids = Array.from({ length: 50_000 }, (_, i) => i);
    const [x, y] = TextIO.loadIntColumns(file(["# edges", ...ids.map((id) => `${id}\t${-id}`)].join(end)));
    expect([x.join(), y.map((id) => -id).join(), y.buffer.byteLength]).toEqual([ids.join(), ids.join(), 200_000]);
  });
});

test("random tables load as they were made, however their cells are dressed", () => {
  const dressed = (text) => fc.constantFrom(text, text, text, ` ${text} `, `"${text}"`, `\u00a0${text}`);
  const number = fc.integer().chain((value) => dressed(String(value)).map((cell) => ({ value, cell })));
  const note = fc.constantFrom("Ann", '"a,b;c\td e"', '"two\n1,2\nlines"', '"say ""hi"""', '5"');
  const rows = fc.array(fc.tuple(note, number, number, fc.constantFrom("\n", "\r\n", "\n\n", "\n# 1,2,3\n")), {
    minLength: 1,
  });
  const property = fc.property(rows, fc.constantFrom("\t", " ", ",", ";"), (table, separator) => {
    const lines = table.map(([text, x, y, end]) => [x.cell, text, y.cell].join(separator) + end);
    const expected = [2, 1].map((index) => table.map((cells) => cells[index].value));
    for (const load of [columns, doubleColumns]) expect(load(lines.join(""), { columns: [2, 0] })).toEqual(expected);
  });
  fc.assert(property, { seed: 5, numRuns: 150 });
});
