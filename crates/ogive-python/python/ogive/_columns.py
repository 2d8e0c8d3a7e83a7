"""Values as the pieces that the native module reads: buffers where they lie, and anything else as an iterable.

It goes by the protocols that array libraries share, and imports none of them.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from ogive._errors import OgiveError, check_iterable, must_be

_RULE = "an iterable or an array of numbers"
# NumPy's kinds for durations, times, complex numbers, records and text.
_NOT_NUMBERS = "mMcVSUT"


def columns_of(name: str, values: Any) -> list[Iterable[object]]:
    check_iterable(name, _RULE, values)
    if isinstance(values, Mapping):
        raise must_be(name, _RULE, values)
    if len(getattr(values, "shape", [0])) != 1:
        problem = f"{name} must have one dimension, but has the shape {values.shape}"
        raise OgiveError("INVALID_VALUE", f"{problem}. Take one column, or use ravel().")
    # Converting an Arrow column whole would copy its chunks into one.
    chunks = values.chunks if hasattr(values, "num_chunks") else [values]
    return [_column(name, chunk) for chunk in chunks]


def _column(name: str, values: Any) -> Iterable[object]:
    column: Any = values
    if hasattr(values, "__array__") and not hasattr(values, "__array_interface__"):
        try:
            column = values.__array__()
        except ImportError:
            # Arrow can be installed without NumPy.
            column = values.to_pylist()
    kind = getattr(getattr(column, "dtype", None), "kind", "f")
    if kind in _NOT_NUMBERS:
        remedy = " Divide them by a unit, such as numpy.timedelta64(1, 'ms')." if kind == "m" else ""
        raise OgiveError("INVALID_VALUE", f"{name} must be numbers, but have the type {column.dtype}.{remedy}")
    # A masked array's buffer has the values under the mask too.
    result: Iterable[object] = column.tolist() if hasattr(column, "mask") else column
    return result
