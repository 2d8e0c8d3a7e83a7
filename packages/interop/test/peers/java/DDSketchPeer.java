import com.datadoghq.sketch.ddsketch.DDSketch;
import com.datadoghq.sketch.ddsketch.DDSketchProtoBinding;
import com.datadoghq.sketch.ddsketch.mapping.*;
import com.datadoghq.sketch.ddsketch.store.UnboundedSizeDenseStore;

public class DDSketchPeer implements Protocol {
  public static void main(String[] args) throws Exception {
    new DDSketchPeer().serve();
  }

  static DDSketch create(String format) {
    IndexMapping mapping = switch (format) {
      case "ddsketch-linear" -> new LinearlyInterpolatedMapping(0.01);
      case "ddsketch-bitwise" -> new BitwiseLinearlyInterpolatedMapping(0.01);
      case "ddsketch-quadratic" -> new QuadraticallyInterpolatedMapping(0.01);
      case "ddsketch-cubic" -> new CubicallyInterpolatedMapping(0.01);
      case "ddsketch-quartic" -> new QuarticallyInterpolatedMapping(0.01);
      default -> new LogarithmicMapping(0.01);
    };
    return new DDSketch(mapping, UnboundedSizeDenseStore::new);
  }

  public String write(String format, double[] values) {
    var sketch = create(format);
    for (double value : values) sketch.accept(value);
    byte[] bytes = DDSketchProtoBinding.toProto(sketch).toByteArray();
    return Protocol.answer(bytes, (long) sketch.getCount(), sketch::getValueAtQuantile);
  }

  public String read(String format, byte[] bytes) throws Exception {
    var merged = create(format);
    var message = com.datadoghq.sketch.ddsketch.proto.DDSketch.parseFrom(bytes);
    merged.mergeWith(DDSketchProtoBinding.fromProto(UnboundedSizeDenseStore::new, message));
    return Protocol.answer(new byte[0], (long) merged.getCount(), merged::getValueAtQuantile);
  }
}
