import java.io.File;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import org.HdrHistogram.DoubleHistogram;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogReader;

/** With `log FILE`, prints each interval. With `write VALUES`, prints them in each encoding. */
public class HdrPeer {
  public static void main(String[] args) throws Exception {
    if (args[0].equals("log")) {
      var reader = new HistogramLogReader(new File(args[1]));
      for (Histogram each; (each = (Histogram) reader.nextIntervalHistogram()) != null; ) {
        long[] answers = Arrays.stream(new double[] {50, 90, 99, 100}).mapToLong(each::getValueAtPercentile).toArray();
        System.out.printf(
            "{\"tag\":\"%s\",\"times\":[%d,%d],\"count\":%d,\"mean\":%s,\"answers\":%s}%n",
            each.getTag(), each.getStartTimeStamp(), each.getEndTimeStamp(), each.getTotalCount(), each.getMean(), Arrays.toString(answers));
      }
      return;
    }
    var whole = new Histogram(3);
    var fractions = new DoubleHistogram(3);
    for (String text : args[1].split(",")) {
      whole.recordValue(Long.parseLong(text));
      fractions.recordValue(Long.parseLong(text) / 1000.0);
    }
    for (int way = 0; way < 4; way++) {
      var buffer = ByteBuffer.allocate(1 << 20);
      int length =
          switch (way) {
            case 0 -> whole.encodeIntoByteBuffer(buffer);
            case 1 -> whole.encodeIntoCompressedByteBuffer(buffer);
            case 2 -> fractions.encodeIntoByteBuffer(buffer);
            default -> fractions.encodeIntoCompressedByteBuffer(buffer);
          };
      System.out.printf("\"%s\"%n", Base64.getEncoder().encodeToString(Arrays.copyOf(buffer.array(), length + 16)));
    }
  }
}
