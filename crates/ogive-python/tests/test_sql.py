import contextlib
import sqlite3

import duckdb
import numpy as np
import pytest

import ogive

ENGINES = {"sqlite3": lambda: sqlite3.connect(":memory:"), "DuckDB": duckdb.connect}


@pytest.fixture(params=ENGINES.values(), ids=ENGINES)
def connection(request):
    with contextlib.closing(request.param()) as opened:
        ogive.sql.register(opened)
        ogive.sql.register(opened)
        opened.execute("CREATE TABLE minutes (route TEXT, sketch BLOB)")
        opened.execute("CREATE TABLE requests (route TEXT, ms DOUBLE, weight INTEGER)")
        yield opened


def bytes_of(values, create=ogive.TDigest):
    sketch = create()
    sketch.insert_many(values)
    return sketch.to_bytes()


@pytest.mark.parametrize("create", [ogive.TDigest, ogive.GK, ogive.ExponentialHistogram])
def test_a_roll_up_by_route_gives_the_true_percentiles(connection, create):
    values = {route: np.random.default_rng(3).lognormal(mean, 1, 51_300) for route, mean in (("/a", 1), ("/b", 4))}
    rows = [(route, bytes_of(part, create)) for route in values for part in np.split(values[route], 513)]
    connection.executemany("INSERT INTO minutes VALUES (?, ?)", [*rows, ("/a", None), ("/none", None)])
    found = connection.execute("""
        SELECT route, ogive_count(ogive_merge(sketch)), ogive_quantile(ogive_merge(sketch), 0.99),
            ogive_cdf(ogive_merge(sketch), 20) FROM minutes GROUP BY route ORDER BY route""").fetchall()
    assert found.pop() == ("/none", None, None, None)
    assert [route for route, *_ in found] == ["/a", "/b"]
    for route, count, p99, share in found:
        assert count == len(values[route])
        assert (values[route] <= p99).mean() == pytest.approx(0.99, abs=0.01)
        assert share == pytest.approx((values[route] <= 20).mean(), abs=0.01)


def test_nulls_and_empty_groups_are_as_in_sqls_own_aggregates(connection):
    rows = [("/a", 1, 3), ("/a", 5, None), ("/a", None, 2), ("/a", 9, 1), ("/b", None, 1)]
    connection.executemany("INSERT INTO requests VALUES (?, ?, ?)", rows)
    ours = "ogive_quantile(ogive_sketch(ms), 1), ogive_count(ogive_sketch(ms, weight))"
    theirs = "max(ms), sum(weight + 0 * ms)"
    for rest in ("GROUP BY route ORDER BY route", "WHERE route = '/none'", "WHERE route = '/none' GROUP BY route", ""):
        ask = f"SELECT {{}} FROM requests {rest}".format
        assert connection.execute(ask(ours)).fetchall() == connection.execute(ask(theirs)).fetchall()
    assert connection.execute("SELECT ogive_merge(sketch) FROM minutes").fetchall() == [(None,)]
    of_nothing = "SELECT ogive_quantile(?, 0.5), ogive_count(?), ogive_quantile(?, NULL), ogive_cdf(?, NULL)"
    assert connection.execute(of_nothing, [bytes_of([])] * 2 + [bytes_of([1])] * 2).fetchall() == [
        (None, 0, None, None)
    ]


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("SELECT ogive_merge(sketch) FROM minutes", "kind"),
        ("SELECT ogive_quantile(sketch, 99) FROM minutes", "from 0 to 1"),
        ("SELECT ogive_count(CAST(route AS BLOB)) FROM minutes", "do not start"),
        ("SELECT ogive_sketch(route) FROM minutes", "convert"),
    ],
)
def test_a_mistake_fails_the_query_and_not_the_connection(connection, query, message):
    connection.executemany(
        "INSERT INTO minutes VALUES (?, ?)", [("/a", bytes_of([1])), ("/a", bytes_of([1], ogive.GK))]
    )
    # sqlite3 puts a message of its own in the place of any function's.
    with pytest.raises((sqlite3.OperationalError, duckdb.Error), match=f"{message}|user-defined"):
        connection.execute(query).fetchall()
    assert connection.execute("SELECT sum(ogive_count(sketch)) FROM minutes").fetchall() == [(2,)]


def test_duckdb_on_a_read_only_file_with_a_second_connection_and_several_threads(tmp_path):
    path = tmp_path / "requests.duckdb"
    with duckdb.connect(path) as writer:
        writer.execute("CREATE TABLE requests AS SELECT range % 50 AS route, range AS ms FROM range(1000000)")
    with duckdb.connect(path, read_only=True, config={"threads": 4}) as first:
        for connection in (first, first.cursor()):
            ogive.sql.register(connection)
            query = "SELECT ogive_count(ogive_merge(s)) FROM (SELECT ogive_sketch(ms) s FROM requests GROUP BY route)"
            assert connection.execute(query).fetchall() == [(1e6,)]


def test_anything_else_is_no_connection():
    with pytest.raises(ogive.OgiveError, match="sqlite3 or DuckDB"):
        ogive.sql.register("requests.db")
