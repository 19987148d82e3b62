"""Works out with NumPy what the array algorithms should give.

The input is a JSON list of jobs, each with a `dtype`, two arrays `a` and `b`, and a count `k`. Numbers are text both ways.
"""

import json
import sys

import numpy as np


def solve(dtype, a, b, k):
    read = float if dtype.startswith("float") else int
    a, b = (np.array([read(text) for text in texts], dtype) for texts in (a, b))
    ordered = np.sort(a)
    values, counts = np.unique(a, return_counts=True)
    # Stable and descending: the reverse of a stable order of the reversed array.
    descending = len(a) - 1 - np.argsort(a[::-1], kind="stable")[::-1]
    results = {
        "lowerBound": np.searchsorted(ordered, b, "left"),
        "upperBound": np.searchsorted(ordered, b, "right"),
        "unique": values,
        "counts": counts,
        "select": np.partition(a, k)[k : k + 1] if k < len(a) else a[:0],
        "topK": ordered[::-1][:k],
        "descending": descending,
        "gather": a[np.arange(len(a)) // 2],
        "intersectSorted": np.intersect1d(a, b),
        "unionSorted": np.union1d(a, b),
        "differenceSorted": np.setdiff1d(a, b),
    }
    return {name: [json.dumps(value) for value in array.tolist()] for name, array in results.items()}


json.dump([solve(**job) for job in json.load(sys.stdin)], sys.stdout)
