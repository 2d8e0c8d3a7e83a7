"""The five kinds. Each takes `invalid="skip"`, with which a bad value is counted in `skipped` and not refused."""

from collections.abc import Mapping
from math import inf
from typing import Literal, NamedTuple, Self

from ogive._errors import OgiveError, check_number, must_be
from ogive._native import State
from ogive._sketch import Invalid, QuantileSketch, Sketch, skips


def _option(name: str, given: object) -> float:
    return check_number(name, given, "INVALID_OPTION")


class Moments(Sketch):
    """The count, sum, extremes, mean, variance, skewness and kurtosis alone, which every other kind has too."""

    __slots__ = ()
    __module__ = "ogive"
    _KIND = "moments"

    def __new__(cls, *, invalid: Invalid = "raise") -> Self:
        return super().__new__(cls, State.moments(skips(invalid)))


class Centroid(NamedTuple):
    """An exact centroid holds one distinct value."""

    mean: float
    weight: float
    exact: bool


class TDigest(QuantileSketch):
    """Percentiles in the fewest bytes. `compression` is from 10 to 100,000, and more is larger and sharper."""

    __slots__ = ()
    __module__ = "ogive"
    _KIND = "tdigest"

    def __new__(cls, compression: float = 200, *, invalid: Invalid = "raise") -> Self:
        return super().__new__(cls, State.tdigest(_option("compression", compression), skips(invalid)))

    @property
    def value_error(self) -> float:
        """The bound that holds now on the error of a quantile, as a share of its value."""
        return self._resolution()[0]

    def compress(self) -> None:
        """Joins the centroids that the compression allows to be one. Only an imported digest has many such."""
        self._compress()

    def centroids(self) -> list[Centroid]:
        """Its centroids, in ascending order."""
        return [Centroid(mean, weight, bool(exact)) for mean, weight, exact in self._rows()]


class Entry(NamedTuple):
    """At most `lt` of the weight is below `value`, and at least `le` is at or below it."""

    value: float
    lt: float
    le: float


class _RankSketch(QuantileSketch):
    __slots__ = ()

    def compress(self) -> None:
        """Keeps as few entries as the guarantee allows. Do it last, before the sketch is stored."""
        self._compress()

    def entries(self) -> list[Entry]:
        """The values that it keeps, in ascending order."""
        return [Entry(*row) for row in self._rows()]


class GK(_RankSketch):
    """Every quantile within `epsilon` in rank, which is from 1e-6 to 0.5."""

    __slots__ = ()
    __module__ = "ogive"
    _KIND = "gk"

    def __new__(cls, epsilon: float = 0.01, *, invalid: Invalid = "raise") -> Self:
        return super().__new__(cls, State.gk(_option("epsilon", epsilon), skips(invalid)))


class CKMS(_RankSketch):
    """A proof in one tail, or at a few quantiles. Give either `bias` or `targets`.

    With `bias="high"`, the rank error at q is within `epsilon * (1 - q)`, and with `"low"` within `epsilon * q`.
    `epsilon` is 0.01 by default. `targets` maps each of up to 64 quantiles to its rank error, as `{0.99: 0.001}` does.
    """

    __slots__ = ()
    __module__ = "ogive"
    _KIND = "ckms"

    def __new__(
        cls,
        *,
        bias: Literal["low", "high"] | None = None,
        epsilon: float | None = None,
        targets: Mapping[float, float] | None = None,
        invalid: Invalid = "raise",
    ) -> Self:
        if bias in ("low", "high") and targets is None:
            error = _option("epsilon", 0.01 if epsilon is None else epsilon)
            return super().__new__(cls, State.biased(bias == "high", error, skips(invalid)))
        if isinstance(targets, Mapping) and bias is None and epsilon is None:
            pairs = [(_option("a target", q), _option("a target's error", error)) for q, error in targets.items()]
            return super().__new__(cls, State.targeted(pairs, skips(invalid)))
        problem = 'a CKMS needs either bias="low" or "high", or targets such as {0.99: 0.001} and no epsilon.'
        raise OgiveError("INVALID_OPTION", problem)


class Bucket(NamedTuple):
    """`number` is the bucket's index in OpenTelemetry, among those of its sign."""

    sign: int
    number: int
    low: float
    high: float
    weight: float


class ExponentialHistogram(QuantileSketch):
    """Every quantile within `relative_error` of its value, for as long as `max_buckets` allow that."""

    __slots__ = ()
    __module__ = "ogive"
    _KIND = "exponential-histogram"

    def __new__(cls, relative_error: float = 0.01, max_buckets: int = 4096, *, invalid: Invalid = "raise") -> Self:
        buckets = _option("max_buckets", max_buckets)
        if not (buckets.is_integer() and 8 <= buckets <= 2**20):
            raise must_be("max_buckets", "a whole number from 8 to 1,048,576", max_buckets, "INVALID_OPTION")
        state = State.histogram(_option("relative_error", relative_error), int(buckets), skips(invalid))
        return super().__new__(cls, state)

    @property
    def relative_error(self) -> float:
        """The bound that holds now on the error of a quantile, as a share of its value."""
        return inf if "buckets" in self.estimated else self._resolution()[0]

    @property
    def bucket_scale(self) -> int:
        """OpenTelemetry's scale: there are `2 ** bucket_scale` buckets between two powers of two."""
        return self._resolution()[1]

    def buckets(self) -> list[Bucket]:
        """The buckets that have any weight, in ascending order of value."""
        return [Bucket(int(sign), int(number), low, high, weight) for sign, number, low, high, weight in self._rows()]
