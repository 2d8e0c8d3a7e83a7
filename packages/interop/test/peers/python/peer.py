"""The tdigest and ddsketch packages, speaking the lines of ../README.md."""

import base64
import json
import sys
from collections.abc import Callable

from ddsketch import DDSketch, mapping
from ddsketch.ddsketch import BaseDDSketch
from ddsketch.pb import ddsketch_pb2
from ddsketch.pb.proto import DDSketchProto
from ddsketch.store import DenseStore
from tdigest import TDigest

Result = tuple[bytes, float, Callable[[float], float]]

MAPPINGS = {
    "ddsketch": mapping.LogarithmicMapping,
    "ddsketch-linear": mapping.LinearlyInterpolatedMapping,
    "ddsketch-cubic": mapping.CubicallyInterpolatedMapping,
}


def write(form: str, values: list[float]) -> Result:
    if form == "tdigest":
        digest = TDigest(delta=0.05)
        digest.batch_update(values)
        return json.dumps(digest.to_dict()).encode(), digest.n, lambda q: digest.percentile(100 * q)
    sketch = BaseDDSketch(MAPPINGS[form](0.01), DenseStore(), DenseStore(), 0.0)
    for value in values:
        sketch.add(value)
    return DDSketchProto.to_proto(sketch).SerializeToString(), sketch.count, sketch.get_quantile_value


def read(form: str, data: bytes) -> Result:
    if form == "tdigest":
        digest = TDigest().update_from_dict(json.loads(data))
        return b"", digest.n, lambda q: digest.percentile(100 * q)
    merged = DDSketch(0.01)
    merged.merge(DDSketchProto.from_proto(ddsketch_pb2.DDSketch.FromString(data)))
    return b"", merged.count, merged.get_quantile_value


for line in sys.stdin:
    command, form, payload = line.rstrip("\n").split(" ")
    if command == "read":
        data, count, quantile = read(form, base64.b64decode(payload))
    else:
        data, count, quantile = write(form, [float(text) for text in payload.split(",") if text])
    quantiles = [quantile(q) for q in (0.01, 0.25, 0.5, 0.9, 0.99)] if count else []
    print(json.dumps({"data": base64.b64encode(data).decode(), "count": count, "quantiles": quantiles}))
