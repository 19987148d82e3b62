import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;

/** fastutil's radix sort, on a fresh copy of the same ints each round. */
public final class IntRadixSort {
  public static void main(String[] args) throws IOException {
    var contestant = new Contestant(args);
    int[] input = contestant.ints("input");
    int[] work = new int[input.length];
    contestant.step(
        "int32",
        () -> System.arraycopy(input, 0, work, 0, input.length),
        () -> {
          IntArrays.radixSort(work);
          return work;
        });
    contestant.serve();
  }
}
