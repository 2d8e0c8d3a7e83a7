"""Makes the calls on standard input with the Python package, as crates/ogive/examples/replay.rs does with the crate."""

import math
import struct
import sys

import ogive

NEW = {
    "moments": ogive.Moments,
    "tdigest": ogive.TDigest,
    "gk": ogive.GK,
    "low": lambda epsilon: ogive.CKMS(bias="low", epsilon=epsilon),
    "high": lambda epsilon: ogive.CKMS(bias="high", epsilon=epsilon),
    # Of two targets for one quantile, the later is the tighter.
    "targeted": lambda *pairs: ogive.CKMS(targets=dict(zip(pairs[::2], pairs[1::2], strict=True))),
    "histogram": ogive.ExponentialHistogram,
}
READS = {
    "count": lambda sketch: [sketch.count],
    "quantile": lambda sketch, q: [sketch.quantile(q)],
    "quantiles": lambda sketch, *qs: sketch.quantiles(qs),
    "cdf": lambda sketch, x: [sketch.cdf(x)],
    "quantileBounds": lambda sketch, q: sketch.quantile_bounds(q),
    "cdfBounds": lambda sketch, x: sketch.cdf_bounds(x),
}


def call(stack, name, *words):
    if name == "new":
        stack.append(NEW[words[0]](*map(float, words[1:])))
    elif name == "skip":
        stack[-1] = type(stack[-1])(**stack[-1].options, invalid="skip")
    elif name == "open":
        stack.append(ogive.from_bytes(bytes.fromhex(words[0])))
    elif name == "merge":
        other = stack.pop()
        stack[-1].merge(other)
    elif name == "bytes":
        print(stack[-1].to_bytes().hex())
    elif name == "read":
        answers = READS[words[0]](stack[-1], *map(float, words[1:]))
        print(b"".join(struct.pack("<d", math.nan if math.isnan(each) else each) for each in answers).hex())
    else:
        getattr(stack[-1], name)(*map(float, words))


sketches = []
for line in sys.stdin:
    try:
        call(sketches, *line.split())
    except ogive.OgiveError as error:
        print(error.code.title().replace("_", ""))
