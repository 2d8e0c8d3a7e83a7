"""Times the Python package beside its peers, in turns. It reads doubles from standard input, and prints JSON."""

import json
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple

import datasketches
import fastdigest
import numpy as np

import ogive

ROUNDS = 9
SHARDS = 500


class Library(NamedTuple):
    create: Callable[[], Any]
    insert_array: str
    insert_one: str
    quantile: str
    to_bytes: str
    merge_bytes: Callable[[list[bytes]], Any]


def merge_datasketches(payloads: list[bytes]) -> Any:
    merged = datasketches.tdigest_double(200)
    for payload in payloads:
        merged.merge(datasketches.tdigest_double.deserialize(payload))
    return merged


def merge_fastdigest(payloads: list[bytes]) -> Any:
    return fastdigest.merge_all([fastdigest.TDigest.from_bytes(payload) for payload in payloads])


LIBRARIES = {
    "ogive": Library(ogive.TDigest, "insert_many", "insert", "quantile", "to_bytes", ogive.merge_all),
    "datasketches": Library(
        lambda: datasketches.tdigest_double(200), "update", "update", "get_quantile", "serialize", merge_datasketches
    ),
    "fastdigest": Library(fastdigest.TDigest, "batch_update", "update", "quantile", "to_bytes", merge_fastdigest),
}


def tasks_of(library: Library, values: Any) -> list[Callable[[], Any]]:
    """Each gives a sketch of all the values."""
    floats = values.tolist()

    def from_array(array: Any = values) -> Any:
        sketch = library.create()
        getattr(sketch, library.insert_array)(array)
        return sketch

    def one_by_one() -> Any:
        sketch = library.create()
        insert = getattr(sketch, library.insert_one)
        for value in floats:
            insert(value)
        return sketch

    payloads = [getattr(from_array(shard), library.to_bytes)() for shard in np.split(values, SHARDS)]
    return [from_array, one_by_one, lambda: library.merge_bytes(payloads)]


def main() -> None:
    values = np.frombuffer(sys.stdin.buffer.read()).copy()
    tasks = {name: tasks_of(library, values) for name, library in LIBRARIES.items()}
    results: dict[str, dict[str, Any]] = {name: {"turns": [[], [], []], "p99s": [0, 0, 0]} for name in LIBRARIES}
    for _ in range(ROUNDS):
        for task in range(3):
            for name, library in LIBRARIES.items():
                start = time.perf_counter()
                sketch = tasks[name][task]()
                results[name]["p99s"][task] = getattr(sketch, library.quantile)(0.99)
                results[name]["turns"][task].append(1000 * (time.perf_counter() - start))
                results[name].setdefault("bytes", len(getattr(sketch, library.to_bytes)()))
    json.dump(results, sys.stdout)


if __name__ == "__main__":
    main()
