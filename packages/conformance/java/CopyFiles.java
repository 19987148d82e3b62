import it.unimi.dsi.fastutil.io.BinIO;
import it.unimi.dsi.fastutil.io.TextIO;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Copies files through fastutil. Each line of input has a type, a format (big, little or text), a source and a target,
 * between tabs. Each line of output has the values that were read, floats as their bits.
 */
public class CopyFiles {
  private static final int CAPACITY = 1 << 16;
  private static final Map<String, Class<?>> TYPES = Map.of(
      "Boolean", boolean.class, "Byte", byte.class, "Short", short.class, "Char", char.class,
      "Int", int.class, "Long", long.class, "Float", float.class, "Double", double.class);

  public static void main(String[] args) throws Exception {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    for (String line; (line = input.readLine()) != null; ) {
      String[] job = line.split("\t");
      System.out.println(show(copy(job[0], job[1], job[2], job[3])));
    }
  }

  private static Object copy(String type, String format, String source, String target) throws Exception {
    Class<?> io = format.equals("text") ? TextIO.class : BinIO.class;
    Class<?> array = TYPES.get(type).arrayType();
    String load = "load" + type + "s";
    String store = "store" + type + "s";
    if (format.equals("little")) {
      ByteOrder order = ByteOrder.LITTLE_ENDIAN;
      Object values = io.getMethod(load, CharSequence.class, ByteOrder.class).invoke(null, source, order);
      io.getMethod(store, array, CharSequence.class, ByteOrder.class).invoke(null, values, target, order);
      return values;
    }
    Object buffer = Array.newInstance(TYPES.get(type), CAPACITY);
    int count = (int) io.getMethod(load, CharSequence.class, array).invoke(null, source, buffer);
    Object values = Array.newInstance(TYPES.get(type), count);
    System.arraycopy(buffer, 0, values, 0, count);
    io.getMethod(store, array, CharSequence.class).invoke(null, values, target);
    return values;
  }

  private static String show(Object values) {
    StringJoiner shown = new StringJoiner(" ");
    for (int i = 0; i < Array.getLength(values); i++) {
      Object value = Array.get(values, i);
      if (value instanceof Float f) value = f.isNaN() ? "NaN" : Float.floatToRawIntBits(f);
      else if (value instanceof Double d) value = d.isNaN() ? "NaN" : Double.doubleToRawLongBits(d);
      else if (value instanceof Character c) value = (int) c;
      shown.add(value.toString());
    }
    return shown.toString();
  }
}
