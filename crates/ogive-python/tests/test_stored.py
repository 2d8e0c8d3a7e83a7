"""The golden files of every release, and the samples of the docs."""

import doctest
import gzip
import json
import random
import zlib
from pathlib import Path

import pytest

import ogive

ROOT = Path(__file__).parents[3]
SKETCHES = sorted(ROOT.glob("packages/core/test/golden/*/*.bin"))
REGISTRIES = sorted([*ROOT.glob("tests/golden/*/registry*.bin*"), *ROOT.glob("tests/golden/*/batch*.bin*")])


def test_there_are_golden_files():
    assert len(SKETCHES) >= 30
    assert len(REGISTRIES) >= 4


@pytest.mark.parametrize("path", SKETCHES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_golden_sketch_opens_whole(path):
    sketch, stored = ogive.from_bytes(path.read_bytes()), json.loads(path.with_suffix(".json").read_text())["sketch"]
    moments, summary = stored["moments"] or {"count": 0}, stored["summary"] or {}
    assert (sketch.kind, sketch.count, sketch.skipped) == (stored["kind"], moments["count"], stored.get("skipped", 0))
    assert sketch.estimated == stored.get("estimated", [])
    if sketch.count:
        assert (sketch.min, sketch.max, sketch.sum) == (moments["min"], moments["max"], float(moments["sum"]))
    if "means" in summary:
        assert sketch.centroids() == list(zip(summary["means"], summary["weights"], summary["exact"], strict=True))
    if "lt" in summary:
        assert sketch.entries() == list(zip(summary["values"], summary["lt"], summary["le"], strict=True))
    if "positiveWeights" in summary:
        weights = enumerate(summary["positiveWeights"], summary["positiveOffset"])
        positive = [(bucket.number, bucket.weight) for bucket in sketch.buckets() if bucket.sign > 0]
        assert positive == [(number, weight) for number, weight in weights if weight]


@pytest.mark.parametrize("path", REGISTRIES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_damaged_registry_is_refused_or_opens(path):
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    draw = random.Random(1)
    with pytest.raises(ogive.OgiveError, match="registry"):
        ogive.from_bytes(data)
    for _ in range(200):
        damaged = bytearray(data)
        damaged[draw.randrange(len(data))] ^= 1 << draw.randrange(8)
        for refused in (damaged, data[: draw.randrange(len(data))]):
            with pytest.raises(ogive.OgiveError):
                ogive.read_registry(refused)
        try:
            series = ogive.read_registry(damaged[:-4] + zlib.crc32(damaged[:-4]).to_bytes(4, "big"))
        except ogive.OgiveError:
            continue
        assert all(isinstance(sketch, ogive.Sketch) for _, _, sketch in series)


def test_the_samples_of_the_docs_run():
    text = (ROOT / "docs/python.md").read_text().replace("```", "")
    failed, attempted = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "docs", None, 0))
    assert failed == 0
    assert attempted > 10
