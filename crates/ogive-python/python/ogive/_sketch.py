"""What the kinds of sketch share."""

from collections.abc import Callable, Iterable
from itertools import pairwise
from math import inf
from typing import ClassVar, Literal, NamedTuple, Self

from ogive._errors import OgiveError, check_iterable, check_number, check_quantile, must_be
from ogive._native import NativeSketch, State, decode

Bytes = bytes | bytearray | memoryview
Invalid = Literal["raise", "skip"]

_CLASSES: dict[str, type["Sketch"]] = {}


class Sketch(NativeSketch):
    """A summary of a stream of numbers, which merges with others of its kind. Threads may share one."""

    __slots__ = ()
    _KIND: ClassVar[str]

    def __init_subclass__(cls) -> None:
        if "_KIND" in vars(cls):
            _CLASSES[cls._KIND] = cls

    @classmethod
    def from_bytes(cls, data: Bytes) -> Self:
        """The sketch that `to_bytes` wrote, here or in JavaScript or Rust. It must be of this class's kind."""
        state = decode(data)
        found = _CLASSES[state.kind]
        if not issubclass(found, cls) and not issubclass(cls, found):
            problem = f"these bytes hold a {found.__name__}, and not a {cls.__name__}"
            raise OgiveError("INCOMPATIBLE", f"{problem}. ogive.from_bytes reads any kind.")
        return NativeSketch.__new__(found if issubclass(found, cls) else cls, state)

    def copy(self) -> Self:
        """An independent copy."""
        return NativeSketch.__new__(type(self), self._state())

    def __copy__(self) -> Self:
        return self.copy()

    def __deepcopy__(self, memo: object) -> Self:
        return self.copy()

    def __reduce__(self) -> tuple[Callable[[bytes], Self], tuple[bytes]]:
        return type(self).from_bytes, (self.to_bytes(),)

    def __repr__(self) -> str:
        # Reading a copy leaves the buffer as it is, and so changes no later bytes.
        copy = self.copy()
        options = ", ".join(f"{name}={value!r}" for name, value in copy.options.items())
        extremes = f" from {copy.min:g} to {copy.max:g}" if copy.count else ""
        return f"<{type(self).__name__}({options}) of {copy.count:.15g} values{extremes}>"


class Boxplot(NamedTuple):
    """Quartiles are interpolated, and whiskers are the farthest values within 1.5 interquartile ranges."""

    min: float
    lower_whisker: float
    q1: float
    median: float
    q3: float
    upper_whisker: float
    max: float


class QuantileSketch(Sketch):
    """A sketch that has quantiles. With no values, its answers are nan."""

    __slots__ = ()

    def quantile(self, q: float, *, interpolate: bool = False, smooth: bool = False) -> float:
        """The smallest value whose `cdf` reaches `q`, which is from 0 to 1.

        With `interpolate`, it follows NumPy's default rule. With `smooth`, a histogram interpolates inside its buckets.
        """
        return self._quantiles([check_quantile(q)], bool(interpolate), bool(smooth))[0]

    def quantiles(self, qs: Iterable[float], *, interpolate: bool = False, smooth: bool = False) -> list[float]:
        """The `quantile` of each of `qs`, in their order."""
        check_iterable("qs", "an iterable of quantiles", qs)
        return self._quantiles([check_quantile(q) for q in qs], bool(interpolate), bool(smooth))

    def cdf(self, x: float, *, smooth: bool = False) -> float:
        """The share of the weight at or below `x`."""
        return self._cdf(check_number("x", x), bool(smooth))

    def quantile_bounds(self, q: float) -> tuple[float, float]:
        """The ends of a range that is certain to hold the true quantile."""
        return self._quantile_bounds(check_quantile(q))

    def cdf_bounds(self, x: float) -> tuple[float, float]:
        """The ends of a range that is certain to hold the true share of the weight at or below `x`."""
        return self._cdf_bounds(check_number("x", x))

    def trimmed_mean(self, low_q: float, high_q: float) -> float:
        """The mean of the weight between two quantiles."""
        if check_quantile(low_q) >= check_quantile(high_q):
            raise must_be("low_q", f"below high_q, which is {high_q}", low_q)
        return self._trimmed_mean(low_q, high_q)

    def boxplot(self) -> Boxplot:
        """The extremes, the whiskers and the quartiles."""
        return Boxplot(*self._boxplot())

    def histogram(self, edges: Iterable[float]) -> list[float]:
        """The weight up to and including the first edge, then up to each next one, and last above them all."""
        check_iterable("edges", "an iterable of numbers", edges)
        ends = [check_number("an edge", edge) for edge in edges]
        if any(low >= high for low, high in pairwise(ends)):
            raise must_be("edges", "in ascending order", ends)
        return [upper - lower for lower, upper in pairwise([0.0, *self._weights_up_to([*ends, inf])])]

    @property
    def size(self) -> int:
        """How many centroids, entries or occupied buckets it keeps."""
        return len(self._rows())


def of_its_kind(state: State) -> Sketch:
    return NativeSketch.__new__(_CLASSES[state.kind], state)


def skips(invalid: object) -> bool:
    if invalid not in ("raise", "skip"):
        raise must_be("invalid", '"raise" or "skip"', invalid, "INVALID_OPTION")
    return invalid == "skip"
