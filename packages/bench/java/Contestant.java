import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Java contestant's end of src/harness/protocol.ts: read the arrays, add the steps, then serve. */
final class Contestant {
  private record Step(String name, Runnable before, Supplier<Object> run) {}

  private static final Pattern MILLISECONDS = Pattern.compile("\"milliseconds\":(\\d+)");

  private final List<Step> steps = new ArrayList<>();
  private final Path inputs;
  private final long size;

  Contestant(String[] args) {
    inputs = Path.of(args[0]);
    size = Long.parseLong(args[1]);
  }

  /** The bytes of the array that the row file passed under this name. */
  ByteBuffer bytes(String name) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(inputs.resolve(name))).order(ByteOrder.nativeOrder());
  }

  int[] ints(String name) throws IOException {
    var buffer = bytes(name).asIntBuffer();
    var array = new int[buffer.remaining()];
    buffer.get(array);
    return array;
  }

  /** Adds a timed step, whose answer is an integer, a string or an int array. */
  void step(String name, Supplier<Object> run) {
    step(name, () -> {}, run);
  }

  /** Adds a timed step with preparation that is not timed. */
  void step(String name, Runnable before, Supplier<Object> run) {
    steps.add(new Step(name, before, run));
  }

  void serve() throws IOException {
    var requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      Matcher timing = MILLISECONDS.matcher(line);
      String value = timing.find() ? time(Long.parseLong(timing.group(1))) : "{}";
      System.out.println("@reply {\"value\":" + value + "}");
    }
  }

  private String time(long milliseconds) {
    var totals = new long[steps.size()];
    var answers = new String[steps.size()];
    long end = System.nanoTime() + milliseconds * 1_000_000;
    int rounds = 0;
    do {
      for (int i = 0; i < totals.length; i++) {
        Step step = steps.get(i);
        step.before.run();
        long start = System.nanoTime();
        Object result = step.run.get();
        totals[i] += System.nanoTime() - start;
        if (rounds == 0) answers[i] = fingerprint(result);
      }
      rounds++;
    } while (System.nanoTime() < end);

    var sample = new StringJoiner(",", "{", "}");
    for (int i = 0; i < totals.length; i++) {
      double value = (double) totals[i] / rounds / size;
      sample.add("\"" + steps.get(i).name + "\":{\"value\":" + value + ",\"answer\":\"" + answers[i] + "\"}");
    }
    return sample.toString();
  }

  private static String fingerprint(Object answer) {
    return answer instanceof int[] array ? array.length + " elements, hash " + Arrays.hashCode(array) : answer.toString();
  }
}
