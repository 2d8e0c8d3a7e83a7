import array
import decimal
import math
import resource
import subprocess
import sys

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

import ogive

WHOLE = np.random.default_rng(2).integers(0, 120, 10_000)
NUMERIC_TYPES = [*np.typecodes["AllInteger"], *np.typecodes["Float"], ">f8", ">i4", "<u2", "O"]
FORMS = {
    **{f"numpy {code}": lambda values, code=code: values.astype(code) for code in NUMERIC_TYPES},
    "list": lambda values: values.tolist(),
    "generator": lambda values: (decimal.Decimal(int(value)) for value in values),
    "array": lambda values: array.array("f", values),
    "column of a matrix": lambda values: np.stack([values, -values], axis=1).astype("f8")[:, 0],
    "reversed": lambda values: values[::-1].astype("i2")[::-1],
    "unaligned field": lambda values: np.rec.fromarrays([values, values], formats="u1,f8")["f1"],
    "read-only": lambda values: np.frombuffer(values.astype("f8").tobytes()),
    "masked": np.ma.array,
    "pandas": lambda values: pd.Series(values, index=-np.arange(len(values))),
    "pandas, nullable": lambda values: pd.Series(values, dtype="Int64"),
    "pandas on Arrow": lambda values: pd.Series(values, dtype="float64[pyarrow]"),
    "pandas index": pd.Index,
    "Arrow": pa.array,
    "Arrow, sliced": lambda values: pa.array(np.concatenate([[-1], values]), pa.int8())[1:],
    "Arrow, in chunks": lambda values: pa.chunked_array(np.split(values, [0, 5, 5000])),
    "Arrow, decimal": lambda values: pa.array(values, pa.int32()).cast(pa.decimal128(12, 2)),
}


def one_by_one(values, weights=None):
    digest = ogive.TDigest()
    for place, value in enumerate(values):
        digest.insert(value, 1 if weights is None else weights[place])
    return digest.to_bytes()


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_any_form_gives_the_bytes_of_one_call_each(form):
    plain, weighted = ogive.TDigest(), ogive.TDigest()
    plain.insert_many(form(WHOLE))
    weighted.insert_many(form(WHOLE), weights=form(WHOLE[::-1].copy()))
    plain.insert_many(form(WHOLE[:0]))
    assert plain.to_bytes() == one_by_one(WHOLE)
    assert weighted.to_bytes() == one_by_one(WHOLE, WHOLE[::-1])


@pytest.mark.parametrize("code", "bhilq")
def test_signed_and_unsigned_extremes_keep_their_sign(code):
    for kind in (np.iinfo(code), np.iinfo(code.upper())):
        moments = ogive.Moments()
        moments.insert_many(np.array([kind.min, kind.max], kind.dtype))
        assert (moments.min, moments.max) == (float(kind.min), float(kind.max))


GAP = [*range(9000), None, 1]
GAPS = {
    "list": GAP,
    "nan": np.array(GAP, "f8"),
    "infinity": np.nan_to_num(np.array(GAP, "f4"), nan=math.inf),
    "text": [*range(9000), "7", 1],
    "masked": np.ma.masked_equal([*range(9000), -1, 1], -1),
    "pandas": pd.Series(GAP, dtype="Int64"),
    "pandas objects": pd.Series([*range(9000), pd.NA, 1], dtype=object),
    "Arrow": pa.chunked_array([GAP[:100], GAP[100:]]),
}


@pytest.mark.parametrize("values", GAPS.values(), ids=GAPS)
def test_a_null_is_refused_by_its_place_or_else_skipped(values):
    strict, lenient = ogive.TDigest(), ogive.TDigest(invalid="skip")
    strict.insert(5)
    with pytest.raises(ogive.OgiveError, match=r"values\[9000\] must be a finite number"):
        strict.insert_many(values)
    with pytest.raises(ogive.OgiveError, match=r"weights\[9000\] must be"):
        strict.insert_many(range(9002), values)
    lenient.insert_many(values)
    assert strict.to_bytes() == one_by_one([5])
    assert (lenient.count, lenient.skipped) == (9001, 1)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        (5, "iterable"),
        ("123", "iterable"),
        (b"123", "iterable"),
        ({1: 2}, "iterable"),
        (np.ones((2, 2)), "ravel"),
        (np.array(1.0), "one dimension"),
        (pd.DataFrame({0: [1]}), "one column"),
        (pa.table({"ms": [1]}), "one column|iterable"),
        (np.array([1j]), "complex"),
        (np.array(["1"]), "must be numbers"),
        (pd.Series(["1"]), "but is '1'"),
        (pd.Series(pd.to_timedelta([1], "ms")), "Divide"),
        (pa.array([1], pa.timestamp("ns")), "datetime"),
    ],
)
def test_what_is_no_column_of_numbers_is_refused(values, message):
    with pytest.raises(ogive.OgiveError, match=message):
        ogive.TDigest().insert_many(values)


def test_weights_of_another_length_and_a_failing_iterator_change_nothing():
    digest = ogive.TDigest()
    with pytest.raises(ogive.OgiveError, match="3 values and 2 weights"):
        digest.insert_many([1, 2, 3], [1, 1])
    with pytest.raises(ZeroDivisionError):
        digest.insert_many(1 / value for value in range(-9000, 1))
    assert digest.count == 0


@pytest.mark.parametrize("form", ["big", "big[::2]", "pd.Series(big, copy=False)", "pa.chunked_array([big, big])"])
def test_an_array_is_not_copied(form):
    program = f"""
import resource, numpy as np, pandas as pd, pyarrow as pa, ogive
big = np.ones(30_000_000, "f4")
values = {form}
before = resource.getrusage({resource.RUSAGE_SELF}).ru_maxrss
ogive.TDigest().insert_many(values)
print(resource.getrusage({resource.RUSAGE_SELF}).ru_maxrss / before)"""
    assert float(subprocess.check_output([sys.executable, "-c", program])) < 1.1
