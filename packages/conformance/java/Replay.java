import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.Method;
import java.util.*;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Replays operations on fastutil's collections: one line in, one line out.
 * "new CLASS KEY VALUE" starts a collection, and each later line is a method and its arguments.
 */
@SuppressWarnings({"unchecked", "rawtypes"})
public class Replay {
  static Object target;
  static Function<String, Object> key, value;

  public static void main(String[] args) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    StringBuilder out = new StringBuilder();
    for (String line; (line = in.readLine()) != null; ) out.append(print(run(line.split(" ")))).append('\n');
    System.out.print(out);
  }

  static Object run(String[] words) throws Exception {
    if (words[0].equals("new")) {
      target = Class.forName("it.unimi.dsi.fastutil." + words[1]).getConstructor().newInstance();
      key = parser(words[2]);
      value = parser(words[3]);
      return null;
    }
    if (words[0].equals("hashCode")) {
      // BooleanOpenHashSet leaves false out of its hash code, against the contract of Set.
      if (target instanceof it.unimi.dsi.fastutil.booleans.BooleanSet) return new HashSet((Set) target).hashCode();
      return target.hashCode();
    }
    if (target instanceof Map) return onMap((Map) target, words);
    return target instanceof Set ? onSet((Set) target, words) : onList((List) target, words);
  }

  static Object onMap(Map map, String[] words) throws Exception {
    if (words[0].equals("contents")) return new ArrayList(map.entrySet());
    if (words[0].equals("containsValue")) return map.containsValue(value.apply(words[1]));
    Object k = key.apply(words[1]);
    switch (words[0]) {
      case "get": return map.get(k);
      case "has": return map.containsKey(k);
      case "remove": return map.remove(k);
      case "put": return map.put(k, value.apply(words[2]));
      case "replace": return map.replace(k, value.apply(words[2]));
      case "getOrDefault": return map.getOrDefault(k, value.apply(words[2]));
      case "addTo":
        for (Method method : map.getClass().getMethods()) {
          if (method.getName().equals("addTo")) return method.invoke(map, k, value.apply(words[2]));
        }
    }
    throw new IllegalArgumentException(words[0]);
  }

  static Object onSet(Set set, String[] words) {
    switch (words[0]) {
      case "contents": return new ArrayList(set);
      case "tryAdd": return set.add(key.apply(words[1]));
      case "has": return set.contains(key.apply(words[1]));
      case "delete": return set.remove(key.apply(words[1]));
      default: return inBulk(set, words);
    }
  }

  static Object onList(List list, String[] words) {
    switch (words[0]) {
      case "contents": return list;
      case "get": return list.get(Integer.parseInt(words[1]));
      case "set": return list.set(Integer.parseInt(words[1]), key.apply(words[2]));
      case "insert": list.add(Integer.parseInt(words[1]), key.apply(words[2])); return null;
      case "removeAt": return list.remove(Integer.parseInt(words[1]));
      case "removeElements": list.subList(Integer.parseInt(words[1]), Integer.parseInt(words[2])).clear(); return null;
      case "delete": return list.remove(key.apply(words[1]));
      case "indexOf": return list.indexOf(key.apply(words[1]));
      case "lastIndexOf": return list.lastIndexOf(key.apply(words[1]));
      case "sort": list.sort(null); return null;
      default: return inBulk(list, words);
    }
  }

  static Object inBulk(Collection collection, String[] words) {
    List<Object> elements = Arrays.stream(words).skip(1).map(key).collect(Collectors.toList());
    switch (words[0]) {
      case "addAll": return collection.addAll(elements);
      case "removeAll": return collection.removeAll(elements);
      case "retainAll": return collection.retainAll(elements);
      default: throw new IllegalArgumentException(words[0]);
    }
  }

  static Function<String, Object> parser(String type) {
    switch (type) {
      case "Boolean": return Boolean::valueOf;
      case "Byte": return Byte::valueOf;
      case "Short": return Short::valueOf;
      case "Char": return text -> (char) Integer.parseInt(text);
      case "Int": return Integer::valueOf;
      case "Long": return Long::valueOf;
      case "Float": return text -> (float) Double.parseDouble(text);
      case "Double": return Double::valueOf;
      // Interned, so that equal strings are one reference, as they are in JavaScript.
      default: return String::intern;
    }
  }

  /** Floats print as the bits of a double, since the two languages write their digits differently. */
  static String print(Object result) {
    if (result instanceof Character) return Integer.toString((Character) result);
    if (result instanceof Float || result instanceof Double) {
      return Long.toString(Double.doubleToLongBits(((Number) result).doubleValue()));
    }
    if (result instanceof Map.Entry) {
      return print(((Map.Entry) result).getKey()) + "=>" + print(((Map.Entry) result).getValue());
    }
    if (result instanceof List) return ((List<?>) result).stream().map(Replay::print).collect(Collectors.joining(" "));
    return String.valueOf(result);
  }
}
