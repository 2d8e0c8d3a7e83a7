"""Sketches from bytes."""

import json
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeVar, overload

from ogive._errors import OgiveError, check_iterable
from ogive._native import Merger, decode, registry_records
from ogive._sketch import Bytes, Sketch, of_its_kind

_Kind = TypeVar("_Kind", bound=Sketch)


class Series(NamedTuple):
    """One metric with one set of tags. The sketch is of whichever class its bytes say."""

    name: str
    tags: dict[str, str]
    sketch: Any


def from_bytes(data: Bytes) -> Any:
    """The sketch that `to_bytes` wrote, of whichever class its bytes say. `TDigest.from_bytes` insists on its own."""
    return of_its_kind(decode(data))


@overload
def merge_all(sources: Iterable[_Kind]) -> _Kind: ...
@overload
def merge_all(sources: Iterable[Sketch | Bytes]) -> Any: ...
def merge_all(sources: Iterable[Sketch | Bytes]) -> Any:
    """A new sketch of all the sources, which are sketches or their bytes, with the kind and options of the first.

    They are taken a few hundred at a time, so a generator of any length fits in memory.
    """
    check_iterable("sources", "an iterable of sketches or of their bytes", sources)
    merger = Merger()
    merger.add_all(sources)
    return of_its_kind(merger.finish())


def read_registry(data: Bytes) -> list[Series]:
    """The series in the bytes of a JavaScript registry, or of a batch that was drained from one.

    Of a registry with a window, it gives all values, and not only the recent ones.
    """
    return [Series(*_name_and_tags(key), of_its_kind(state)) for key, state in registry_records(data)]


def _name_and_tags(key: str) -> tuple[str, dict[str, str]]:
    try:
        parts = json.loads(key)
    except (ValueError, RecursionError):
        parts = None
    if not (isinstance(parts, list) and len(parts) % 2 == 1 and all(isinstance(part, str) for part in parts)):
        raise OgiveError("CORRUPT_DATA", f"the key {key[:60]!r} is not a name and tags.")
    return parts[0], dict(zip(parts[1::2], parts[2::2], strict=True))
