import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;

/** Reads an unsigned short and that many strings from the first file, and writes them reversed, unit by unit, to the second. */
public class CopyStrings {
  public static void main(String[] args) throws Exception {
    try (DataInputStream input = new DataInputStream(new FileInputStream(args[0]));
        DataOutputStream output = new DataOutputStream(new FileOutputStream(args[1]))) {
      for (int left = input.readUnsignedShort(); left > 0; left--) {
        String text = input.readUTF();
        StringBuilder reversed = new StringBuilder();
        for (int i = text.length() - 1; i >= 0; i--) reversed.append(text.charAt(i));
        output.writeUTF(reversed.toString());
      }
    }
  }
}
