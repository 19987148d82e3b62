import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;

/** Set, hit and miss, as in src/rows/primitive-maps.ts. */
public final class IntMap {
  private static Int2IntOpenHashMap map;

  private static int fill(int[] keys) {
    var fresh = new Int2IntOpenHashMap();
    fresh.defaultReturnValue(-1);
    for (int i = 0; i < keys.length; i++) fresh.put(keys[i], i & 127);
    map = fresh;
    return fresh.size();
  }

  private static int sumFound(Int2IntOpenHashMap map, int[] keys) {
    int sum = 0;
    for (int key : keys) sum += map.get(key);
    return sum;
  }

  public static void main(String[] args) throws IOException {
    var contestant = new Contestant(args);
    int[] keys = contestant.ints("keys");
    int[] hits = contestant.ints("hits");
    int[] misses = contestant.ints("misses");
    contestant.step("set", () -> fill(keys));
    contestant.step("hit", () -> sumFound(map, hits));
    contestant.step("miss", () -> sumFound(map, misses));
    contestant.serve();
  }
}
