"""Writes two tables into a folder, the first once with each compression: python write-parquet.py FOLDER"""

import sys
from datetime import datetime, timedelta
from decimal import Decimal

import pyarrow
from pyarrow import parquet

ROWS = range(3000)
table = pyarrow.table(
    {
        "zone": [("eu", "süd")[row % 2] for row in ROWS],
        "ms": [None if row % 1000 == 0 else row for row in ROWS],
        "at": [datetime(2026, 1, 5, 10) + timedelta(seconds=row) for row in ROWS],
        "price": [Decimal(row) / 4 for row in ROWS],
        "timing": [{"total": row / 2, "steps": [1, 2]} for row in ROWS],
    }
)
for codec in ("none", "snappy", "gzip", "zstd", "brotli", "lz4"):
    parquet.write_table(
        table, f"{sys.argv[1]}/{codec}", compression=codec, row_group_size=700, data_page_size=500, write_batch_size=100
    )

cells = pyarrow.table(
    {
        "t": [datetime(2026, 1, day).date() for day in (1, 2, 3)],
        "v": pyarrow.array([0.1, 0.2, 0.3], pyarrow.float32()),
        "m": pyarrow.array([[("ms", ms)] for ms in (1, 2, 3)], pyarrow.map_(pyarrow.string(), pyarrow.int64())),
        "key": [b"\xff", b"\xfe", b"a"],
    }
)
parquet.write_table(cells, f"{sys.argv[1]}/cells")
