"""Sketches in SQL, for `sqlite3` and DuckDB.

>>> import sqlite3, ogive.sql
>>> connection = sqlite3.connect(":memory:")
>>> ogive.sql.register(connection)
>>> connection.execute("SELECT ogive_quantile(ogive_sketch(column1), 0.5) FROM (VALUES (1), (5), (9))").fetchone()
(5.0,)
"""

import math
import sqlite3
from typing import Any

from ogive._errors import must_be
from ogive._kinds import TDigest
from ogive._native import Merger
from ogive._reading import from_bytes, merge_all
from ogive._sketch import QuantileSketch, of_its_kind

__all__ = ["register"]

_MERGED_AT_ONCE = 256


def register(connection: Any) -> None:
    """Gives a connection of `sqlite3` or DuckDB these functions.

    - `ogive_sketch(value)` and `ogive_sketch(value, weight)` aggregate numbers into the bytes of a t-digest.
    - `ogive_merge(sketch)` aggregates the bytes of sketches of one kind.
    - `ogive_quantile(sketch, q)`, `ogive_cdf(sketch, x)` and `ogive_count(sketch)` ask a sketch's bytes.

    The aggregates pass over nulls, and give null for a group with nothing else. The others give null for a null.
    """
    if isinstance(connection, sqlite3.Connection):
        _register_with_sqlite(connection)
    elif type(connection).__name__ == "DuckDBPyConnection":
        _register_with_duckdb(connection)
    else:
        raise must_be("connection", "a connection of sqlite3 or DuckDB", connection)


def _quantile(sketch: bytes | None, q: float | None) -> float | None:
    return None if sketch is None or q is None else _unless_nan(QuantileSketch.from_bytes(sketch).quantile(q))


def _cdf(sketch: bytes | None, x: float | None) -> float | None:
    return None if sketch is None or x is None else _unless_nan(QuantileSketch.from_bytes(sketch).cdf(x))


def _count(sketch: bytes | None) -> float | None:
    return None if sketch is None else from_bytes(sketch).count


def _unless_nan(answer: float) -> float | None:
    return None if math.isnan(answer) else answer


class _Sketching:
    def __init__(self) -> None:
        self._digest: TDigest | None = None

    def step(self, value: float | None, weight: float | None = 1) -> None:
        if value is not None and weight is not None:
            self._digest = self._digest or TDigest()
            self._digest.insert(value, weight)

    def finalize(self) -> bytes | None:
        return self._digest.to_bytes() if self._digest else None


class _Merging:
    def __init__(self) -> None:
        self._merger = Merger()
        self._waiting: list[bytes] = []

    def step(self, sketch: bytes | None) -> None:
        if sketch is None:
            return
        if len(self._waiting) == _MERGED_AT_ONCE:
            self._merger.add_all(self._waiting)
            self._waiting.clear()
        self._waiting.append(sketch)

    def finalize(self) -> bytes | None:
        if not self._waiting:
            return None
        self._merger.add_all(self._waiting)
        return of_its_kind(self._merger.finish()).to_bytes()


def _register_with_sqlite(connection: Any) -> None:
    connection.create_aggregate("ogive_sketch", 1, _Sketching)
    connection.create_aggregate("ogive_sketch", 2, _Sketching)
    connection.create_aggregate("ogive_merge", 1, _Merging)
    connection.create_function("ogive_quantile", 2, _quantile, deterministic=True)
    connection.create_function("ogive_cdf", 2, _cdf, deterministic=True)
    connection.create_function("ogive_count", 1, _count, deterministic=True)


def _sketch_list(values: list[float] | None, weights: list[float] | None) -> bytes | None:
    digest = TDigest()
    digest.insert_many(values or [], weights)
    return digest.to_bytes() if values else None


def _merge_list(sketches: list[bytes] | None) -> bytes | None:
    return merge_all(sketches).to_bytes() if sketches else None


# DuckDB has no aggregates in Python, so these hand each group to a function as a list.
_DUCKDB_MACROS = """
CREATE OR REPLACE TEMPORARY MACRO ogive_sketch
    (value) AS ogive_sketch_list(list(value::DOUBLE) FILTER (value IS NOT NULL), NULL),
    (value, weight) AS ogive_sketch_list(
        list(value::DOUBLE) FILTER (value IS NOT NULL AND weight IS NOT NULL),
        list(weight::DOUBLE) FILTER (value IS NOT NULL AND weight IS NOT NULL));
CREATE OR REPLACE TEMPORARY MACRO ogive_merge(sketch) AS ogive_merge_list(list(sketch) FILTER (sketch IS NOT NULL));
"""


def _register_with_duckdb(connection: Any) -> None:
    functions: list[tuple[str, object, list[str], str]] = [
        ("ogive_sketch_list", _sketch_list, ["DOUBLE[]", "DOUBLE[]"], "BLOB"),
        ("ogive_merge_list", _merge_list, ["BLOB[]"], "BLOB"),
        ("ogive_quantile", _quantile, ["BLOB", "DOUBLE"], "DOUBLE"),
        ("ogive_cdf", _cdf, ["BLOB", "DOUBLE"], "DOUBLE"),
        ("ogive_count", _count, ["BLOB"], "DOUBLE"),
    ]
    # A function belongs to the database, so another connection may have made it. A macro belongs to the connection.
    known = connection.execute("SELECT function_name FROM duckdb_functions() WHERE function_type = 'scalar'").fetchall()
    for name, function, parameters, result in functions:
        if (name,) not in known:
            connection.create_function(name, function, parameters, result, null_handling="special")
    connection.execute(_DUCKDB_MACROS)
