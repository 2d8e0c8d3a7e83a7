"""The error class, and the checks of arguments that raise it."""

import math
import reprlib
from collections.abc import Iterable
from typing import Literal, SupportsFloat

ErrorCode = Literal[
    "INVALID_VALUE", "INVALID_OPTION", "INCOMPATIBLE", "CORRUPT_DATA", "UNSUPPORTED_VERSION", "LIMIT_EXCEEDED"
]


class OgiveError(ValueError):
    """Every error that ogive raises. The call that raised it has changed nothing."""

    __module__ = "ogive"

    def __init__(self, code: ErrorCode, message: str) -> None:
        # With both as its arguments, it can be pickled.
        super().__init__(code, message)
        self.code = code
        self._message = message

    def __str__(self) -> str:
        return self._message


def must_be(name: str, rule: str, given: object, code: ErrorCode = "INVALID_VALUE") -> OgiveError:
    return OgiveError(code, f"{name} must be {rule}, but is {reprlib.repr(given)}.")


def as_float(given: object) -> float:
    """nan for what is no number. Text is none, though `float` would read it."""
    try:
        return float(given) if isinstance(given, SupportsFloat) and not isinstance(given, str | bytes) else math.nan
    except (TypeError, ValueError, OverflowError):
        return math.nan


def check_number(name: str, given: object, code: ErrorCode = "INVALID_VALUE") -> float:
    number = given if type(given) is float else as_float(given)
    if math.isnan(number):
        raise must_be(name, "a number", given, code)
    return number


def check_quantile(given: object) -> float:
    q = given if type(given) is float else as_float(given)
    if not 0 <= q <= 1:
        raise must_be("a quantile", "a number from 0 to 1, such as 0.99 for the p99", given)
    return q


def check_iterable(name: str, rule: str, given: object) -> None:
    if isinstance(given, str | bytes | bytearray) or not isinstance(given, Iterable):
        raise must_be(name, rule, given)
