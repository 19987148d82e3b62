import { jsonOf, valueOfJSON } from "../api/json.js";
import { checkArrayLike, isArray } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { describe } from "../core/errors.js";
import { copyObjects, newObjectArray } from "../core/storage.js";

/** The type of arrays of a scalar type, which are equal by content and ordered by their first difference. */
export function arrayTypeOf<T, S extends ArrayLike<T>>(scalar: ElementType<T, S, S>): ElementType<S, S[], S[]> {
  const name = `${scalar.name}Array`;

  function admit(array: S): S {
    if (!isArray(array)) throw new TypeError(`Expected an array of ${scalar.name}, not ${describe(array)}`);
    return scalar.pack(array);
  }

  function compare(a: S, b: S): number {
    for (let i = 0, end = Math.min(a.length, b.length); i < end; i++) {
      const order = scalar.compare(a[i]!, b[i]!);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }

  return {
    name,
    expected: `an array, each element ${scalar.expected}`,
    layout: [],
    bytes: 8,
    empty: [],
    admit,
    compare,
    accepts: (array) => isArray(array) && Array.from(array).every(scalar.accepts),
    zero: () => scalar.newStore(0),
    equals: (a, b) => a.length === b.length && compare(a, b) === 0,
    hashCode(array) {
      let hash = 1;
      for (let i = 0; i < array.length; i++) hash = (Math.imul(hash, 31) + scalar.hashCode(array[i]!)) | 0;
      return hash;
    },
    isOwnKey: () => false,
    newStore: newObjectArray,
    copy: copyObjects,
    read: (store, index) => store[index]!,
    write(store, index, array) {
      store[index] = admit(array);
    },
    pack(arrays, from = 0, to = arrays?.length) {
      checkArrayLike(arrays);
      return Array.from({ length: to - from }, (_, i) => admit(arrays[from + i]!));
    },
    unpack: (store, length) => store.slice(0, length),
    toText: (array) => `[${Array.prototype.join.call(array, ", ")}]`,
    toData: (array) => Array.from(array, (element) => jsonOf(scalar, element)),
    fromData: (data) => (Array.isArray(data) ? data.map((element) => valueOfJSON(scalar, element)) : data),
  };
}
