import org.apache.datasketches.memory.Memory;
import org.apache.datasketches.tdigest.TDigestDouble;

public class DataSketchesPeer implements Protocol {
  public static void main(String[] args) throws Exception {
    new DataSketchesPeer().serve();
  }

  public String write(String format, double[] values) {
    var digest = new TDigestDouble();
    for (double value : values) digest.update(value);
    return Protocol.answer(digest.toByteArray(), digest.getTotalWeight(), digest::getQuantile);
  }

  public String read(String format, byte[] bytes) {
    var merged = new TDigestDouble();
    merged.merge(TDigestDouble.heapify(Memory.wrap(bytes), format.equals("float")));
    return Protocol.answer(new byte[0], merged.getTotalWeight(), merged::getQuantile);
  }
}
