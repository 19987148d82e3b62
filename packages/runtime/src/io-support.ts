// What generated I/O code calls. Programs use the /io entry of a type package.
export type * from "./io.js";
export { BINARY } from "./io/binary.js";
export { Loader } from "./io/load.js";
export { MappedFile, storeForMapping } from "./io/mapped-file.js";
export { AbstractMappedList } from "./io/mapped-list.js";
export { NPY, npyInfo } from "./io/npy/npy.js";
export { loadObject } from "./io/snapshot/load-object.js";
export { storeObject } from "./io/snapshot/store-object.js";
export { store, write } from "./io/store.js";
export { loadColumns } from "./io/text/load-columns.js";
export { TEXT } from "./io/text/text.js";
