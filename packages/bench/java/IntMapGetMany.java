import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;

/** Looks every key up into an array, as in src/rows/primitive-operations.ts. */
public final class IntMapGetMany {
  private static int[] getMany(Int2IntOpenHashMap map, int[] keys, int[] out) {
    for (int i = 0; i < keys.length; i++) out[i] = map.get(keys[i]);
    return out;
  }

  public static void main(String[] args) throws IOException {
    var contestant = new Contestant(args);
    var map = new Int2IntOpenHashMap();
    for (int key : contestant.ints("keys")) map.put(key, ~key);
    int[] hits = contestant.ints("hits");
    int[] out = new int[hits.length];
    contestant.step("get", () -> getMany(map, hits, out));
    contestant.serve();
  }
}
