"""A Dask cluster of several processes sketches a partitioned Parquet data set, and merges the parts in a tree.

npm run python -- examples/python/dask_parquet.py
"""

import sys
import tempfile
from pathlib import Path
from typing import Any

import distributed
import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

import ogive

DAYS = 30
ROWS_A_DAY = 200_000
MERGED_AT_ONCE = 4


def write_data_set(folder: str) -> None:
    random = np.random.default_rng(1)
    for day in range(DAYS):
        # The service gets slower through the month, so no partition is like the whole.
        ms = random.lognormal(3 + day / DAYS, 0.8, ROWS_A_DAY)
        pq.write_to_dataset(pa.table({"day": [day] * ROWS_A_DAY, "ms": ms}), folder, partition_cols=["day"])


def sketch_of(file: Path) -> ogive.TDigest:
    digest = ogive.TDigest()
    digest.insert_many(pq.ParquetFile(file).read(["ms"])["ms"])
    return digest


def sketch_on_a_cluster(files: list[Path]) -> ogive.TDigest:
    dask: Any = distributed
    options = {"n_workers": 3, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with (
        dask.LocalCluster(**options, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}) as cluster,
        dask.Client(cluster) as client,
    ):
        parts = client.map(sketch_of, files)
        # Only sketches of a few kB pass between the processes.
        while len(parts) > 1:
            starts = range(0, len(parts), MERGED_AT_ONCE)
            parts = [client.submit(ogive.merge_all, parts[start : start + MERGED_AT_ONCE]) for start in starts]
        digest: ogive.TDigest = parts[0].result()
    return digest


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        write_data_set(folder)
        digest = sketch_on_a_cluster(sorted(Path(folder).glob("*/*.parquet")))
        values = pq.read_table(folder, columns=["ms"])["ms"].to_numpy()

    print(digest)
    print("quantile    sketch     exact")
    for q in (0.5, 0.9, 0.99, 0.999):
        answer, exact = digest.quantile(q), np.quantile(values, q, method="inverted_cdf")
        print(f"{q:8} {answer:9.2f} {exact:9.2f}")
        low, high = digest.quantile_bounds(q)
        if digest.count != len(values) or not low <= exact <= high or abs(answer / exact - 1) > 0.005:
            sys.exit("That is not what the raw values give.")
    print("The count is exact, and each quantile is within 0.5%.")


if __name__ == "__main__":
    main()
