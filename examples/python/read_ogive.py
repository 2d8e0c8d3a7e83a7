"""Prints each stored sketch, registry, batch or store snapshot as a line of JSON: python read_ogive.py FILE...

It follows docs/format.md and shares no code with ogive. It needs the msgpack package.
"""

import io
import json
import struct
import sys
import zlib
from collections import defaultdict
from itertools import accumulate
from pathlib import Path
from typing import Any

import msgpack

MOMENTS = ("count", "sum", "sumError", "min", "max", "mean", "m2", "m3", "m4")


def unzigzag(number: int) -> int:
    return -(number + 1) // 2 if number % 2 else number // 2


def doubles(steps: list[tuple[int, int]]) -> list[float]:
    """The doubles that each shift and step lead to."""
    key, values = -(2**63), []
    for shift, step in steps:
        key = ((((key >> shift) + step) << shift) + 2**63) % 2**64 - 2**63
        (magnitude,) = struct.unpack("<d", abs(key).to_bytes(8, "little"))
        values.append(-magnitude if key < 0 else magnitude)
    return values


class Summary:
    """The encodings inside a summary, read in turn."""

    def __init__(self, data: bytes) -> None:
        self.rest = data

    def take(self, length: int) -> bytes:
        if length > len(self.rest):
            raise ValueError("the summary is cut short")
        taken, self.rest = self.rest[:length], self.rest[length:]
        return taken

    def unsigned(self, width: int) -> int:
        return int.from_bytes(self.take(width), "little")

    def varint(self) -> int:
        byte = self.unsigned(1)
        return byte if byte < 128 else byte - 128 + 128 * self.varint()

    def signed(self) -> int:
        return unzigzag(self.varint())

    def amounts(self, n: int) -> list[float]:
        width = self.unsigned(1)
        if width == 8:
            return list(struct.unpack(f"<{n}d", self.take(8 * n)))
        return [self.unsigned(width) for _ in range(n)]

    def numbers(self, n: int, width: int) -> list[int]:
        bits = self.unsigned((n * width + 7) // 8)
        return [bits >> i * width & (1 << width) - 1 for i in range(n)]

    def blocks(self, n: int) -> list[int]:
        counts: list[int] = []
        while len(counts) < n:
            head, length = self.unsigned(1), min(16, n - len(counts))
            for number in self.numbers(length, head & 127):
                counts.append((counts[-1] if counts else 0) + unzigzag(number) if head & 128 else number)
        return counts

    def differences(self, n: int) -> list[int]:
        blocks = [(self.signed(), self.numbers(min(16, n - start), self.unsigned(1))) for start in range(0, n, 16)]
        return [least + number for least, block in blocks for number in block]

    def flags(self, n: int) -> list[bool]:
        bits = self.unsigned((n + 7) // 8)
        return [bool(bits >> i & 1) for i in range(n)]

    def ascending(self, n: int) -> list[float]:
        return doubles([(head & 63, self.unsigned((1, 2, 3, 8)[head >> 6])) for head in self.take(n)])

    def ascending_blocks(self, n: int) -> list[float]:
        steps: list[tuple[int, int]] = []
        while len(steps) < n:
            shift, width = self.take(2)
            steps += [(shift, step) for step in self.numbers(min(16, n - len(steps)), width)]
        return doubles(steps)


def tdigest(data: Summary) -> dict[str, Any]:
    flags = data.varint()
    fields: dict[str, Any] = {"integers": bool(flags & 1)}
    if flags & 2:
        fields["scale"], (weight,) = data.signed(), data.amounts(1)
        fields["loose"] = [weight, *data.ascending(2)] if weight else []
    n = data.varint()
    return fields | {"means": data.ascending(n), "weights": data.amounts(n), "exact": data.flags(n)}


def ranks(data: Summary) -> dict[str, Any]:
    (samples,), n = data.amounts(1), data.varint()
    if n > 0:
        return {"samples": samples} | {name: data.ascending(n) for name in ("values", "lt", "le")}
    n = data.varint()
    values, gaps, own = data.ascending_blocks(n), data.differences(n - 1), data.differences(n)
    bounds = list(accumulate(step for pair in zip([0, *gaps], own) for step in pair))
    return {"samples": samples, "values": values, "lt": bounds[::2], "le": bounds[1::2]}


def histogram(data: Summary) -> dict[str, Any]:
    fields: dict[str, Any] = {"scale": data.signed()}
    fields.update(zip(("zeroWeight", "zeroThreshold", "sourceError"), data.amounts(3)))
    for side in ("negative", "positive"):
        fields[f"{side}Offset"], n = data.signed(), data.varint()
        if data.rest[0] == 0:
            data.take(1)
            fields[f"{side}Weights"] = data.blocks(n)
            continue
        written = zip(data.amounts(n), data.amounts(n))
        fields[f"{side}Weights"] = [each for skip, weight in written for each in [0] * int(skip) + [weight]]
    return fields


SUMMARIES = {"tdigest": tdigest, "gk": ranks, "ckms": ranks, "exponential-histogram": histogram}


def sketch(kind: str, options: Any, notes: Any, moments: bytes, summary: bytes) -> dict[str, Any]:
    """The sketch in the shape of its JSON."""
    return {"kind": kind, "options": options, **notes} | {
        "moments": dict(zip(MOMENTS, struct.unpack("<9d", moments))) if moments else None,
        "summary": SUMMARIES[kind](Summary(summary)) if summary else None,
    }


def pairs(items: list[Any]) -> list[tuple[Any, Any]]:
    return list(zip(items[::2], items[1::2]))


def registry(series: list[Any], *version_2: Any) -> dict[str, Any]:
    rows = ((json.loads(key), read(data)) for key, data in pairs(series))
    opened = [{"name": key[0], "tags": dict(pairs(key[1:])), "sketch": each} for key, each in rows]
    fields: dict[str, Any] = dict(zip(("startTime", "time", "window"), version_2))
    if fields.get("window"):
        window_ms, slices, recent = fields["window"]
        fields["window"] = {"windowMs": window_ms, "slices": slices}
        for each, row in zip(opened, recent):
            each["slices"] = [{"age": age, "sketch": read(data)} for age, data in pairs(row)]
    return fields | {"series": opened}


def batch(*fields: Any) -> dict[str, Any]:
    return dict(zip(("source", "sequence", "startTime", "time", "first"), fields)) | registry(fields[-1])


def store(window_ms: int, windows: list[Any]) -> dict[str, Any]:
    opened = [{"start": start, "receipts": dict(pairs(ids))} | registry(series) for start, ids, series in windows]
    return {"windowMs": window_ms, "windows": opened}


def store_2(data: bytes) -> dict[str, Any]:
    """In the shape of version 1. A batch that can still be revised counts with the values that it has."""
    head, *parts = msgpack.Unpacker(io.BytesIO(data), max_buffer_size=0)
    window_ms, _, _, count = struct.unpack("<4d", unframed(msgpack.packb(head))[2])
    if count != len(parts):
        raise ValueError("the snapshot is cut short")
    windows: dict[int, dict[str, list[Any]]] = defaultdict(lambda: {"receipts": [], "series": []})
    for _, _, kind, start, items, *_ in (fields for fields in map(unframed, parts) if fields[2] != "times"):
        windows[start]["receipts" if kind == "receipts" else "series"] += items
    return store(int(window_ms), [[start, *window.values()] for start, window in sorted(windows.items())])


FORMATS: dict[str, Any] = {"ogive": sketch, "ogive-registry": registry, "ogive-batch": batch, "ogive-store": store}


def unframed(data: bytes) -> list[Any]:
    if zlib.crc32(data[:-4]).to_bytes(4, "big") != data[-4:]:
        raise ValueError("the checksum does not match")
    return list(msgpack.unpackb(data)[:-1])


def read(data: bytes) -> dict[str, Any]:
    if data[2:14] == b"ogive-store\x02":
        return {"format": "ogive-store", "version": 2} | store_2(data)
    name, version, *fields = unframed(data)
    if name not in FORMATS or not 1 <= version <= {"ogive": 4, "ogive-registry": 2}.get(name, 1):
        raise ValueError(f"{name!r} in version {version!r} is not a format that this reads")
    return {"format": name, "version": version} | FORMATS[name](*fields)


if __name__ == "__main__":
    for path in sys.argv[1:]:
        print(json.dumps(read(Path(path).read_bytes())))
