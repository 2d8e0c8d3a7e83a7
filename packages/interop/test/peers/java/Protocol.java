import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.DoubleUnaryOperator;

/** The lines of ../README.md. */
interface Protocol {
  String write(String format, double[] values) throws Exception;

  String read(String format, byte[] bytes) throws Exception;

  default void serve() throws Exception {
    var input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      String[] words = line.split(" ", -1);
      if (words[0].equals("read")) {
        System.out.println(read(words[1], Base64.getDecoder().decode(words[2])));
      } else {
        var texts = Arrays.stream(words[2].split(",")).filter(text -> !text.isEmpty());
        System.out.println(write(words[1], texts.mapToDouble(Double::parseDouble).toArray()));
      }
    }
  }

  static String answer(byte[] data, long count, DoubleUnaryOperator quantile) {
    double[] qs = count == 0 ? new double[0] : new double[] {0.01, 0.25, 0.5, 0.9, 0.99};
    return String.format(
        "{\"data\":\"%s\",\"count\":%d,\"quantiles\":%s}",
        Base64.getEncoder().encodeToString(data), count, Arrays.toString(Arrays.stream(qs).map(quantile).toArray()));
  }
}
