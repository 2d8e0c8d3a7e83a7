import com.tdunning.math.stats.TDigest;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** A format is a class name, with "-small" for asSmallBytes. Reflection lets one program serve every version. */
public class TDigestPeer implements Protocol {
  public static void main(String[] args) throws Exception {
    new TDigestPeer().serve();
  }

  private static Class<?> classOf(String format) throws Exception {
    return Class.forName("com.tdunning.math.stats." + format.replace("-small", ""));
  }

  private static TDigest create(String format) throws Exception {
    Class<?> type = classOf(format);
    return (TDigest) (format.startsWith("Array")
        ? type.getConstructor(int.class, double.class).newInstance(32, 50.0)
        : type.getConstructor(double.class).newInstance(format.startsWith("Merging") ? 100.0 : 50.0));
  }

  public String write(String format, double[] values) throws Exception {
    TDigest digest = create(format);
    for (double value : values) digest.add(value);
    ByteBuffer buffer = ByteBuffer.allocate(1 << 20);
    if (format.endsWith("-small")) digest.asSmallBytes(buffer);
    else digest.asBytes(buffer);
    return Protocol.answer(Arrays.copyOf(buffer.array(), buffer.position()), digest.size(), digest::quantile);
  }

  public String read(String format, byte[] bytes) throws Exception {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    TDigest decoded = (TDigest) classOf(format).getMethod("fromBytes", ByteBuffer.class).invoke(null, buffer);
    if (buffer.hasRemaining()) throw new IllegalStateException("bytes are left over");
    TDigest merged = create(format);
    merged.add(decoded);
    return Protocol.answer(new byte[0], merged.size(), merged::quantile);
  }
}
