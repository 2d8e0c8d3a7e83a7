"""Writes fixtures/ranks.json: python rank-fixtures.py > fixtures/ranks.json"""

import json

import numpy
import scipy
from scipy import stats

random = numpy.random.default_rng(1)
cases = []
for size_a, size_b, shift, digits in [
    (1, 1, 1, 6),
    (3, 4, 2, 6),
    (8, 40, 0.8, 6),
    (9, 9, 0, 6),
    (6, 7, 1, 0),
    (60, 45, 0.4, 1),
    (300, 200, 1.5, 6),
    (400, 400, 0.05, 4),
]:
    a, b = random.lognormal(2, 1, size_a).round(digits), random.lognormal(2 + shift, 1, size_b).round(digits)
    u, d = stats.mannwhitneyu(a, b), stats.ks_2samp(a, b)
    interval = list(stats.ttest_ind(b, a, equal_var=False).confidence_interval(0.9)) if size_a > 1 else None
    cases.append(
        {"a": a.tolist(), "b": b.tolist(), "u": [u.statistic, u.pvalue], "d": [d.statistic, d.pvalue], "mean": interval}
    )

# Too long to store: the numbers below `size`, and those below `other` times `factor` plus `shift`.
large = []
for size, other, factor, shift in [(20000, 20000, 1, 150.5), (30000, 12000, 2.5, 500.25), (50000, 50000, 1, 1000.5)]:
    a, b = numpy.arange(size), numpy.arange(other) * factor + shift
    large.append([size, other, factor, shift, stats.mannwhitneyu(a, b).pvalue, stats.ks_2samp(a, b).pvalue])
print(json.dumps({"scipy": scipy.__version__, "cases": cases, "large": large}))
