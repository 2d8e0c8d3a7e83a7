import com.tdunning.math.stats.MergingDigest;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Usage: FILE ROUNDS COMPRESSION Q... Prints the median ns an insert, the bytes, and each quantile. */
public class Peer {
  public static void main(String[] args) throws Exception {
    var doubles = ByteBuffer.wrap(Files.readAllBytes(Path.of(args[0]))).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    var values = new double[doubles.remaining()];
    doubles.get(values);

    var times = new double[Integer.parseInt(args[1])];
    MergingDigest digest = null;
    for (int round = 0; round < times.length; round++) {
      long start = System.nanoTime();
      digest = new MergingDigest(Double.parseDouble(args[2]));
      for (double value : values) digest.add(value);
      digest.quantile(0.99);
      times[round] = (double) (System.nanoTime() - start) / values.length;
    }
    Arrays.sort(times);
    System.out.println(times[times.length / 2]);
    // This compresses the digest, so the answers below are those of the stored bytes.
    System.out.println(digest.smallByteSize());
    for (int index = 3; index < args.length; index++) {
      System.out.println(digest.quantile(Double.parseDouble(args[index])));
    }
  }
}
