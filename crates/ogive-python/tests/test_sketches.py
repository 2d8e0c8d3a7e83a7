import copy
import doctest
import inspect
import math
import pickle
import random
import subprocess
import sys
import threading
import time
import zlib

import numpy as np
import pytest

import ogive

KINDS = {
    "tdigest": ogive.TDigest,
    "gk": ogive.GK,
    "high": lambda **more: ogive.CKMS(bias="high", **more),
    "low": lambda **more: ogive.CKMS(bias="low", epsilon=0.02, **more),
    "targeted": lambda **more: ogive.CKMS(targets={0.99: 0.001, 0.5: 0.01}, **more),
    "histogram": ogive.ExponentialHistogram,
    "moments": ogive.Moments,
}
VALUES = np.random.default_rng(1).lognormal(3, 1, 50_000)
each_kind = pytest.mark.parametrize("create", KINDS.values(), ids=KINDS)


def filled(create, values=VALUES):
    sketch = create()
    sketch.insert_many(values)
    return sketch


def refused(code, message):
    return pytest.raises(ogive.OgiveError, match=message, check=lambda error: error.code == code)


@each_kind
def test_merged_shards_have_the_exact_moments_and_bounds_that_hold(create):
    shards = [filled(create, part) for part in np.split(VALUES, 500)]
    merged = ogive.merge_all(shard if place % 3 else memoryview(shard.to_bytes()) for place, shard in enumerate(shards))
    assert type(merged) is type(create())
    assert (merged.count, merged.min, merged.max) == (len(VALUES), VALUES.min(), VALUES.max())
    assert (merged.sum, merged.mean) == pytest.approx((VALUES.sum(), VALUES.mean()), rel=1e-13)
    assert (merged.variance, merged.sample_stddev) == pytest.approx((VALUES.var(), VALUES.std(ddof=1)), rel=1e-11)
    for q in (0, 0.01, 0.5, 0.99, 1) if isinstance(merged, ogive.QuantileSketch) else ():
        exact = np.quantile(VALUES, q, method="inverted_cdf")
        low, high = merged.quantile_bounds(q)
        assert low <= exact <= high
        assert low <= merged.quantile(q) <= high
        low, high = merged.cdf_bounds(exact)
        assert low <= (exact >= VALUES).mean() <= high


def test_small_data_has_numpys_answers():
    values = VALUES[:90]
    digest = filled(ogive.TDigest, values)
    qs = [0, 0.1, 0.5, 0.95, 1]
    assert digest.quantiles(qs) == list(np.quantile(values, qs, method="inverted_cdf"))
    assert digest.quantiles(np.array(qs), interpolate=True) == pytest.approx(np.quantile(values, qs))
    assert digest.histogram([10, 50]) == list(np.histogram(values, [-math.inf, 10, 50, math.inf])[0])
    assert digest.trimmed_mean(0.1, 0.9) == pytest.approx(np.sort(values)[9:81].mean())
    assert digest.boxplot().median == pytest.approx(np.median(values))
    assert [centroid.mean for centroid in digest.centroids()] == sorted(values)


@each_kind
def test_copies_and_pickles_are_equal_and_independent(create):
    sketch = filled(lambda: create(invalid="skip"), [1, 2, math.nan])
    for other in (sketch.copy(), copy.copy(sketch), copy.deepcopy(sketch), pickle.loads(pickle.dumps(sketch))):
        assert type(other) is type(sketch)
        assert other.to_bytes() == sketch.to_bytes()
        other.insert(3)
    assert (sketch.count, sketch.skipped) == (2, 1)
    sketch.reset()
    assert sketch.to_bytes() == type(sketch)(**sketch.options).to_bytes() == create(invalid="skip").to_bytes()


class Latency(ogive.TDigest):
    pass


def test_a_subclass_keeps_its_class_and_takes_over_no_other():
    assert type(pickle.loads(pickle.dumps(Latency()))) is Latency
    assert type(ogive.from_bytes(Latency().to_bytes())) is ogive.TDigest


def test_repr_says_what_it_is_and_changes_no_bytes():
    printed, left = ogive.TDigest(), ogive.TDigest()
    for part in np.split(VALUES, 100):
        printed.insert_many(part)
        left.insert_many(part)
        repr(printed)
    assert printed.to_bytes() == left.to_bytes()
    assert repr(filled(ogive.GK, [1, 2.5])) == "<GK(epsilon=0.01) of 2 values from 1 to 2.5>"


def test_an_empty_sketch_answers_nan():
    digest = ogive.TDigest()
    assert (digest.count, digest.sum, digest.size) == (0, 0, 0)
    assert all(map(math.isnan, [digest.min, digest.quantile(0.5), digest.cdf(1), *digest.boxplot()]))


@pytest.mark.parametrize(
    ("call", "code", "message"),
    [
        (lambda d: d.insert(math.nan), "INVALID_VALUE", "a value must be a finite number, but is nan"),
        (lambda d: d.insert("12"), "INVALID_VALUE", "but is '12'"),
        (lambda d: d.insert(None), "INVALID_VALUE", "but is None"),
        (lambda d: d.insert(10**400), "INVALID_VALUE", "finite"),
        (lambda d: d.insert(1, weight=-1), "INVALID_VALUE", "a weight must be"),
        (lambda d: d.insert(1, 1.7e308), "LIMIT_EXCEEDED", "1e308"),
        (lambda d: d.scale(0), "INVALID_VALUE", "factor"),
        (lambda d: d.quantile(99), "INVALID_VALUE", "such as 0.99"),
        (lambda d: d.quantile("0.5"), "INVALID_VALUE", "from 0 to 1"),
        (lambda d: d.quantiles(0.5), "INVALID_VALUE", "iterable"),
        (lambda d: d.cdf(None), "INVALID_VALUE", "x must be a number"),
        (lambda d: d.histogram([2, 1]), "INVALID_VALUE", "ascending"),
        (lambda d: d.trimmed_mean(0.9, 0.1), "INVALID_VALUE", "below high_q"),
        (lambda d: d.merge(ogive.GK()), "INCOMPATIBLE", "kind"),
        (lambda d: d.merge([1, 2]), "INVALID_VALUE", "a sketch or its bytes"),
        (lambda d: d.merge(d.copy().to_bytes()[:-1]), "CORRUPT_DATA", "start and end"),
        (lambda d: ogive.GK(0.001).merge(ogive.GK(0.1)), "INCOMPATIBLE", "at least as tight"),
        (lambda d: ogive.GK.from_bytes(d.copy().to_bytes()), "INCOMPATIBLE", "hold a TDigest"),
        (lambda d: ogive.from_bytes("text"), "INVALID_VALUE", "must be bytes"),
        (lambda d: ogive.merge_all([]), "INVALID_VALUE", "at least one"),
        (lambda d: ogive.merge_all(d.copy().to_bytes()), "INVALID_VALUE", "iterable of sketches"),
        (lambda d: ogive.merge_all([d.copy().to_bytes()] * 300 + [None]), "INVALID_VALUE", r"sources\[300\]"),
        (lambda d: ogive.merge_all([d.copy()] * 300 + [ogive.GK().to_bytes()]), "INCOMPATIBLE", r"sources\[300\]"),
        (lambda d: ogive.read_registry(d.copy().to_bytes()), "INCOMPATIBLE", "from_bytes"),
        (lambda d: ogive.TDigest(5), "INVALID_OPTION", "compression"),
        (lambda d: ogive.TDigest(invalid="ignore"), "INVALID_OPTION", "skip"),
        (lambda d: ogive.CKMS(), "INVALID_OPTION", "bias"),
        (lambda d: ogive.CKMS(targets={2: 0.1}), "INVALID_OPTION", "a quantile must be from 0 to 1"),
        (lambda d: ogive.ExponentialHistogram(max_buckets=-1), "INVALID_OPTION", "max_buckets"),
    ],
)
def test_a_mistake_is_named_and_changes_nothing(call, code, message):
    digest = filled(ogive.TDigest, [1, 2])
    with refused(code, message) as caught:
        call(digest)
    assert digest.to_bytes() == filled(ogive.TDigest, [1, 2]).to_bytes()
    again = pickle.loads(pickle.dumps(caught.value))
    assert (again.code, str(again)) == (code, str(caught.value))


def resealed(data):
    return data[:-4] + zlib.crc32(data[:-4]).to_bytes(4, "big")


@each_kind
def test_damaged_bytes_are_refused_or_make_a_sketch_that_answers(create):
    data, draw = filled(create, VALUES[:3000]).to_bytes(), random.Random(1)
    with refused("UNSUPPORTED_VERSION", "upgrade"):
        ogive.from_bytes(resealed(data[:7] + b"\x63" + data[8:]))
    for _ in range(2000):
        damaged = bytearray(data)
        damaged[draw.randrange(len(data))] ^= 1 << draw.randrange(8)
        with pytest.raises(ogive.OgiveError):
            ogive.merge_all([data, data, damaged])
        try:
            merged = ogive.merge_all([data, data, resealed(damaged)])
        except ogive.OgiveError:
            continue
        assert merged.min <= merged.mean <= merged.max


def test_threads_on_one_sketch_lose_nothing():
    shared, other = ogive.TDigest(), ogive.TDigest()
    works = [
        lambda: shared.insert_many(VALUES),
        lambda: [shared.insert(value) for value in VALUES[:5000]],
        lambda: shared.merge(filled(ogive.TDigest)),
        lambda: (shared.quantile(0.5), other.merge(shared), ogive.merge_all([shared, other]), other.reset()),
    ]
    threads = [threading.Thread(target=lambda work=work: [work() for _ in range(30)]) for work in works * 2]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert shared.count == 60 * (2 * len(VALUES) + 5000)


def test_a_sketch_can_be_used_by_what_it_is_taking():
    digest = filled(ogive.TDigest, [1])
    digest.merge(digest)
    digest.insert_many(digest.quantile(0.5) for _ in range(3))
    assert digest.count == 5


@pytest.mark.parametrize(
    "work",
    [
        lambda: ogive.TDigest().insert_many(np.broadcast_to(1.0, 50_000_000)),
        lambda payload=filled(ogive.GK).to_bytes(): ogive.merge_all([payload] * 20_000),  # noqa: B008
    ],
    ids=["insert_many", "merge_all"],
)
def test_other_threads_run_during_long_work(work):
    ticks, is_done = [0], threading.Event()

    def tick():
        while not is_done.is_set():
            ticks[0] += 1
            time.sleep(0.0005)

    # With this interval, another thread runs only if the work lets it.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    thread = threading.Thread(target=tick)
    thread.start()
    before = ticks[0]
    work()
    during = ticks[0] - before
    is_done.set()
    thread.join()
    sys.setswitchinterval(interval)
    assert during > 3


def test_each_public_name_has_a_docstring_and_their_samples_run():
    classes = [
        each for each in map(vars(ogive).get, ogive.__all__) if inspect.isclass(each) and issubclass(each, ogive.Sketch)
    ]
    members = [(ogive, name) for name in ogive.__all__] + [
        (cls, name) for cls in classes for name in dir(cls) if name[0] != "_"
    ]
    assert [name for owner, name in members if not inspect.getdoc(getattr(owner, name))] == []
    for module in (ogive, ogive.sql):
        failed, attempted = doctest.testmod(module)
        assert (failed, attempted > 0) == (0, True)


def test_the_stubs_match_the_module_and_type_a_users_program(tmp_path):
    def mypy(*arguments):
        return subprocess.run([sys.executable, "-m", *arguments], cwd=tmp_path, capture_output=True, text=True).stdout

    assert "Success" in mypy("mypy.stubtest", "ogive._native")
    program = "import ogive\nd = ogive.merge_all([ogive.TDigest()])\nd.insert_many([1])\n"
    program += "p: str = d.quantile(0.5)\nd.insert('1')"
    assert [
        line.split(":")[1] for line in mypy("mypy", "--strict", "-c", program).splitlines() if "error:" in line
    ] == ["4", "5"]
