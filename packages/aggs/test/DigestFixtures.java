// Writes fixtures/digests.json from the digests inside the real servers, both on Maven Central:
//   java -cp elasticsearch-tdigest-8.15.0.jar:t-digest-3.3.jar DigestFixtures.java > fixtures/digests.json
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

public class DigestFixtures {
  static final double[] PERCENTS = {0, 1, 10, 25, 33.3, 50, 75, 99, 100};
  static final double[] XS = {-1, 0, 0.5, 1, 3, 4.2, 7, 9, 12.75, 19, 50, 99, 151, 400};

  static String describe(String dialect, double[] values, DoubleUnaryOperator quantile, DoubleUnaryOperator cdf) {
    return String.format(
        "{\"dialect\":\"%s\",\"values\":%s,\"percents\":%s,\"percentiles\":%s,\"xs\":%s,\"ranks\":%s}",
        dialect, Arrays.toString(values), Arrays.toString(PERCENTS),
        Arrays.toString(Arrays.stream(PERCENTS).map(percent -> quantile.applyAsDouble(percent / 100)).toArray()),
        Arrays.toString(XS), Arrays.toString(Arrays.stream(XS).map(x -> 100 * cdf.applyAsDouble(x)).toArray()));
  }

  public static void main(String[] args) {
    var random = new Random(1);
    double[][] sets = {
      {7}, {3, 3}, {1, 51, 101, 151}, {1, 1, 3, 3, 3, 7, 9, 9},
      random.ints(25, 0, 20).asDoubleStream().toArray(), random.ints(300, 0, 1600).mapToDouble(n -> n / 4.0).toArray(),
    };
    var cases = new ArrayList<String>();
    for (double[] values : sets) {
      var elastic = org.elasticsearch.tdigest.TDigest.createHybridDigest(100);
      var open = new com.tdunning.math.stats.MergingDigest(100);
      for (double value : values) {
        elastic.add(value);
        open.add(value);
      }
      cases.add(describe("elasticsearch", values, elastic::quantile, elastic::cdf));
      // OpenSearch has no exact mode, so only digests that still hold every value can be matched.
      if (open.centroids().size() == values.length) cases.add(describe("opensearch", values, open::quantile, open::cdf));
    }
    System.out.println("{\"cases\":[\n" + String.join(",\n", cases) + "\n]}");
  }
}
