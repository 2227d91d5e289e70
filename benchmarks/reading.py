"""Reading large tables, against pandas.read_csv: python benchmarks/reading.py [ROWS]

Each reader runs in a process of its own, twice, in turns. Imports are not timed.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

CODE = """
import sys, time
{imports}
began = time.process_time()
{call}
peak = next(line for line in open("/proc/self/status") if line.startswith("VmHWM"))
print(time.process_time() - began, int(peak.split()[1]) / 1024)
"""
# What stands above and below the rows, the decimal mark, and what pandas must be told.
FORMS = {
    "plain": ("", "", ".", ""),
    "decimal commas": ("", "", ",", "sep=';', decimal=','"),
    "a title": ("Cell 3\n\n", "", ".", "skiprows=2"),
    "a last comment": ("", "# end\n", ".", "comment='#'"),
}


def write_table(path, rows, above, below, decimal):
    marks = str.maketrans(",.", ";," if decimal == "," else ",.")
    with path.open("w") as file:
        file.write(above + "time (s),I (pA)\n".translate(marks))
        for start in range(0, rows, 100_000):
            block = np.c_[
                np.arange(start, start + 100_000) / 1e4,
                np.random.default_rng(start).normal(-60, 20, 100_000),
            ]
            file.write(
                ("%.4f,%.3f\n" * len(block) % tuple(block.ravel().tolist())).translate(marks)
            )
        file.write(below)


def cost(imports, call, path):
    command = [sys.executable, "-c", CODE.format(imports=imports, call=call), str(path)]
    return np.array(
        subprocess.run(command, capture_output=True, check=True, timeout=900).stdout.split(), float
    )


def write_cells(path, values, is_long):
    """A hundred cells with a row for each cell and time, or 384 wells side by side."""
    import pandas as pd

    count = 100 if is_long else 384
    numbers = np.random.default_rng(0).normal(500, 20, (values // count, count)).round(2)
    table = pd.DataFrame(numbers, columns=[f"c{n}" for n in range(count)]).rename_axis("time (s)")
    if is_long:
        table = table.melt(var_name="cell", value_name="F", ignore_index=False)
    table.to_csv(path)


def compare(name, count, path, told=""):
    readers = [
        ("import pandas", f"pandas.read_csv(sys.argv[1], {told})"),
        ("import pandas; from p2xsim import read_traces", "read_traces(sys.argv[1])"),
    ]
    theirs, ours = np.min([[cost(*each, path) for each in readers] for _ in range(3)], axis=0)
    time, memory = ours / theirs
    print(
        f"{name:15}{count:11,} values: {ours[0]:.2f} s, {time:.2f}x the time, "
        f"{memory:.2f}x the memory"
    )


if __name__ == "__main__":
    most = int(sys.argv[1]) if sys.argv[1:] else 10_000_000
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "table.csv"
        for name, rows in [("plain", most // 10), *((name, most) for name in FORMS)]:
            *layout, told = FORMS[name]
            write_table(path, rows, *layout)
            compare(name, rows, path, told)
        for name in ("long", "wide"):
            write_cells(path, most, name == "long")
            compare(name, most, path)
