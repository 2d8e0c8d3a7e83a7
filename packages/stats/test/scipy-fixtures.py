"""Writes fixtures/scipy.json: python scipy-fixtures.py > fixtures/scipy.json"""

import json

import numpy
import scipy
from scipy import stats

random = numpy.random.default_rng(1)
cases = []
for size_a, size_b, shift, spread in [
    (2, 2, 1, 1),
    (2, 30, 3, 9),
    (5, 7, 0, 1),
    (12, 9, -2, 0.1),
    (40, 60, 9, 2),
    (80, 80, 0.3, 1),
]:
    a, b = random.normal(10, 1, size_a).round(4), random.normal(10 + shift, spread, size_b).round(4)
    test = stats.ttest_ind(a, b, equal_var=False)
    shared = min(size_a, size_b)
    cases.append(
        {
            "a": a.tolist(),
            "b": b.tolist(),
            "t": test.statistic,
            "df": test.df,
            "p": test.pvalue,
            "pGreater": stats.ttest_ind(a, b, equal_var=False, alternative="greater").pvalue,
            "p37": numpy.percentile(b, 37),
            "sampleVariance": b.var(ddof=1),
            "correlation": stats.pearsonr(a[:shared], b[:shared]).statistic,
            "sampleCovariance": numpy.cov(a[:shared], b[:shared])[0, 1],
            "averageRanks": stats.rankdata(b.round()).tolist(),
        }
    )
tails = [[t, df, stats.t.cdf(t, df)] for t in (-40, -6, -1.5, -0.01) for df in (1, 2.5, 30, 1e4, 1e9)]
print(json.dumps({"scipy": scipy.__version__, "cases": cases, "tails": tails}))
