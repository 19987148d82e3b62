"""Copies .npy files through NumPy.

The input is a JSON list of jobs. Each loads `source`, and saves it to `target` in a `version` of the format, as another
`dtype` or transposed if it says so, and to `text` by savetxt. The output is a JSON list of what each load gave.
"""

import json
import sys

import numpy as np


def show(value):
    """A number as text that JavaScript reads exactly, or a list of them for the fields of a struct."""
    if isinstance(value, tuple):
        return [show(field) for field in value]
    return json.dumps(int(value) if isinstance(value, bool) else value)


def copy(source, target, version=1, dtype=None, view=None, transpose=False, text=None):
    array = np.load(source)
    saved = array.view(view) if view else array
    saved = saved.astype(dtype) if dtype else saved
    with open(target, "wb") as file:
        np.lib.format.write_array(file, saved.T if transpose else saved, (version, 0))
    if text:
        np.savetxt(text, array, header="x y z")
    return {"shape": array.shape, "values": [show(value) for value in array.ravel().tolist()]}


json.dump([copy(**job) for job in json.load(sys.stdin)], sys.stdout)
