"""Mergeable streaming quantile sketches, with the bytes of the JavaScript package of the same name.

>>> import ogive
>>> latency = ogive.TDigest()
>>> latency.insert_many(range(1, 101))
>>> ogive.merge_all([latency, latency.to_bytes()]).quantile(0.99)
99.0
"""

from ogive import sql
from ogive._errors import OgiveError
from ogive._kinds import CKMS, GK, Bucket, Centroid, Entry, ExponentialHistogram, Moments, TDigest
from ogive._reading import Series, from_bytes, merge_all, read_registry
from ogive._sketch import Boxplot, QuantileSketch, Sketch

__all__ = [
    "CKMS",
    "GK",
    "Boxplot",
    "Bucket",
    "Centroid",
    "Entry",
    "ExponentialHistogram",
    "Moments",
    "OgiveError",
    "QuantileSketch",
    "Series",
    "Sketch",
    "TDigest",
    "from_bytes",
    "merge_all",
    "read_registry",
    "sql",
]
