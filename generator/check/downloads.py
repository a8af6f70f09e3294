"""Judge the JSON and CSV files."""

import csv
import json
from itertools import zip_longest
from pathlib import Path

from generator.check import MisprintError, truth


def judge_json(path: Path, p: int) -> None:
    record = json.loads(path.read_bytes())
    for key, value in {"format": 1, "power": p}.items():
        if record.get(key) != value:
            raise MisprintError(f"has a wrong “{key}”")
    lists = {
        "column": truth.inverse_column(p),
        "numerator": truth.numerator(p),
        "coefficients": truth.coefficients(p),
    }
    for key, numbers in lists.items():
        for index, (text, right) in enumerate(zip_longest(record.get(key, []), map(str, numbers))):
            if text != right:
                raise MisprintError(f"is wrong in {key}[{index}]")


def judge_csv(path: Path, order: int) -> None:
    rows = truth.matrix(order) if path.stem == "matrix" else truth.inverse(order)
    with path.open(encoding="utf-8", newline="") as file:
        for i, (texts, numbers) in enumerate(zip_longest(csv.reader(file), rows, fillvalue=()), 1):
            for j, (text, right) in enumerate(zip_longest(texts, map(str, numbers)), 1):
                if text != right:
                    raise MisprintError(f"is wrong in row {i}, column {j} of order {order}")
