"""Writes one table into a folder, once with each of pyarrow's compressions: python write-parquet.py FOLDER"""

import sys
from datetime import datetime, timedelta
from decimal import Decimal

import pyarrow
from pyarrow import parquet

ROWS = range(3000)
table = pyarrow.table({
    "zone": [("eu", "süd")[row % 2] for row in ROWS],
    "ms": [None if row % 1000 == 0 else row for row in ROWS],
    "at": [datetime(2026, 1, 5, 10) + timedelta(seconds=row) for row in ROWS],
    "price": [Decimal(row) / 4 for row in ROWS],
    "timing": [{"total": row / 2, "steps": [1, 2]} for row in ROWS],
})
for codec in ("none", "snappy", "gzip", "zstd", "brotli", "lz4"):
    parquet.write_table(table, f"{sys.argv[1]}/{codec}", compression=codec, row_group_size=700, data_page_size=500, write_batch_size=100)
