import { readOnly } from "../core/errors.js";
import { AbstractList } from "../api/list.js";

/** A list that refuses every write, even one that would change nothing. `set`, `insert` and `removeAt` refuse already. */
export abstract class AbstractImmutableList<T, A> extends AbstractList<T, A> {
  /** Throws `TypeError`. */
  override push(): never {
    throw readOnly("push");
  }

  /** Throws `TypeError`. */
  override pop(): never {
    throw readOnly("pop");
  }

  /** Throws `TypeError`. */
  override delete(): never {
    throw readOnly("delete");
  }

  /** Throws `TypeError`. */
  override clear(): never {
    throw readOnly("clear");
  }

  /** Throws `TypeError`. */
  override addAll(): never {
    throw readOnly("addAll");
  }

  /** Throws `TypeError`. */
  override removeAll(): never {
    throw readOnly("removeAll");
  }

  /** Throws `TypeError`. */
  override retainAll(): never {
    throw readOnly("retainAll");
  }

  /** Throws `TypeError`. */
  override removeIf(): never {
    throw readOnly("removeIf");
  }

  /** Throws `TypeError`. */
  override replaceAll(): never {
    throw readOnly("replaceAll");
  }

  /** Throws `TypeError`. */
  override resize(): never {
    throw readOnly("resize");
  }

  /** Throws `TypeError`. */
  override fill(): never {
    throw readOnly("fill");
  }

  /** Throws `TypeError`. */
  override reverse(): never {
    throw readOnly("reverse");
  }

  /** Throws `TypeError`. */
  override sort(): never {
    throw readOnly("sort");
  }

  /** Throws `TypeError`. */
  override unstableSort(): never {
    throw readOnly("unstableSort");
  }

  /** Throws `TypeError`. */
  override setElements(): never {
    throw readOnly("setElements");
  }

  /** Throws `TypeError`. */
  override addElements(): never {
    throw readOnly("addElements");
  }

  /** Throws `TypeError`. */
  override removeElements(): never {
    throw readOnly("removeElements");
  }
}
