"""Node workers write a sketch for each minute and route, and DuckDB rolls those up by the hour.

npm run python -- examples/python/duckdb_rollup.py
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import duckdb

import ogive

WORKERS = 4
ROLLUP = """
WITH hours AS (
    SELECT hour(minute::TIMESTAMP) AS hour, route, ogive_merge(from_base64(sketch)) AS sketch
    FROM read_csv($folder || '/sketches-*.csv', all_varchar = true) GROUP BY ALL
), exact AS (
    SELECT hour(minute::TIMESTAMP) AS hour, route, count(*) AS count, quantile_disc(ms::DOUBLE, 0.99) AS p99
    FROM read_csv($folder || '/raw-*.csv', all_varchar = true) GROUP BY ALL
)
SELECT hour, route, ogive_count(sketch), ogive_quantile(sketch, 0.99), exact.count, exact.p99
FROM hours FULL JOIN exact USING (hour, route) ORDER BY ALL
"""


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        program = Path(__file__).with_name("rollup-worker.mjs")
        workers = [subprocess.Popen(["node", program, folder, str(number)]) for number in range(WORKERS)]
        if any([worker.wait() for worker in workers]):
            sys.exit("A worker failed.")
        connection = duckdb.connect()
        ogive.sql.register(connection)
        rows = connection.execute(ROLLUP, {"folder": folder}).fetchall()

    print("hour  route     requests   p99, ms     exact")
    for hour, route, count, p99, exact_count, exact_p99 in rows:
        print(f"{hour:4}  {route:8} {count:9.0f} {p99:9.2f} {exact_p99:9.2f}")
        if count != exact_count or abs(p99 / exact_p99 - 1) > 0.005:
            sys.exit("That is not what the raw values give.")
    print("Each count is exact, and each p99 is within 0.5%.")


if __name__ == "__main__":
    main()
