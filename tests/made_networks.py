"""Made reaction networks, and their rest by a long tight integration in SciPy."""

import warnings

import numpy as np
from scipy import integrate, linalg

import p2xsim
from support import write

_SHAPES = {
    "mass": "1",
    "second order": "{c}",
    "saturating": "1/(1 + {s}/{k})",
    "steep": "{c}^8/({k}^8 + {c}^8)",
    "steep block": "{k}^6/({k}^6 + {c}^6)",
    "threshold": "({c} > {k})",
}


def network(seed):
    """Antimony, and the same as Python: a start, the stoichiometry, the rates and the units.

    Each species has its own unit, and the rate constants span seven decades.
    """
    random = np.random.default_rng(seed)
    count = random.integers(3, 8)
    units = 10.0 ** random.integers(-6, 4, count) if random.random() < 0.6 else np.ones(count)
    start = random.uniform(0.2, 2, count) * (random.random(count) < 0.7)
    names = [f"(S{i}/{unit:g})" for i, unit in enumerate(units)]
    columns, laws = [], []

    def step(source, product):
        columns.append(np.zeros(count))
        shape = random.choice(list(_SHAPES), p=[0.45, 0.1, 0.1, 0.13, 0.1, 0.12])
        # The last species only relaxes, so that a threshold on it cannot flip to and fro.
        control = count - 1 if shape == "threshold" else random.integers(count)
        own = names[source] if source is not None else "1"
        factor = _SHAPES[shape].format(s=own, c=names[control], k=f"{random.uniform(0.2, 1.5):.3f}")
        laws.append(f"{10 ** random.uniform(-4, 3):.3g}*{own}*{factor}")
        for species, change in ((source, -1), (product, 1)):
            if species is not None:
                columns[-1][species] += change

    for _ in range(random.integers(count - 1, 2 * count)):
        source, product = random.choice(count - 1, 2, replace=False)
        step(source, product)
        if random.random() < 0.5:
            step(product, source)
    if random.random() < 0.3:
        step(None, random.integers(count - 1))
        step(random.integers(count - 1), None)
    columns.append(np.eye(count)[-1])
    laws.append(f"{10 ** random.uniform(-2, 1):.3g}*({random.uniform(0, 2):.4f} - {names[-1]})")
    matrix = np.transpose(columns)
    lines = [f"S{i} = {float(value)!r}" for i, value in enumerate(start * units)]
    if random.random() < 0.5:
        lines += [f"v{j} := {law}" for j, law in enumerate(laws)]
        for i, row in enumerate(matrix):
            terms = "".join(f" + {n:g}*v{j}" for j, n in enumerate(row) if n)
            lines.append(f"S{i}' = {units[i]:g}*(0{terms})")
    else:
        lines += ["species " + ", ".join(f"S{i}" for i in range(count))]
        for column, law in zip(columns, laws, strict=True):
            sides = (
                " + ".join(f"{units[i]:.6f} S{i}" for i in np.flatnonzero(column == sign))
                for sign in (-1, 1)
            )
            lines.append(f"{' -> '.join(sides)}; {law}")
    code = compile(f"[{', '.join(laws)}]".replace("^", "**"), "rates", "eval")

    def rates(state):
        return eval(code, {f"S{i}": v for i, v in enumerate((state * units).tolist())})

    return "\n".join(lines), start, matrix, rates, units


def long_run(start, matrix, rates, rtol):
    """The states at 1e11 and 1e15, or None if the solver cannot get there.

    Only independent species are integrated, or rounding would move the totals.
    """
    free = linalg.qr(matrix.T, pivoting=True)[2][: np.linalg.matrix_rank(matrix)]
    moves = np.rint(matrix @ np.linalg.pinv(matrix[free]))
    offset = start - moves @ start[free]
    try:
        rows, report = integrate.odeint(
            lambda state, _: matrix[free] @ rates(offset + moves @ state),
            start[free],
            [0, *np.logspace(-3, 15, 19)],
            rtol=rtol,
            atol=rtol * 1e-5,
            mxstep=3000,
            full_output=True,
        )
    except OverflowError:
        return None
    is_whole = "success" in report["message"] and np.isfinite(rows).all()
    return offset + rows[[-5, -1]] @ moves.T if is_whole else None


def agree(first, second):
    return np.allclose(first, second, rtol=1e-3, atol=1e-6)


def verdict(seed, folder):
    """ "right", "wrong", "refused", "rightly refused", or "unsure" where SciPy shows no end."""
    text, start, matrix, rates, units = network(seed)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        runs = [long_run(start, matrix, rates, rtol) for rtol in (1e-8, 1e-10)]
        try:
            rest = p2xsim.steady_state(p2xsim.load(write(folder / f"{seed}.ant", text)))
            ours = np.array([rest[f"S{i}"] for i in range(len(start))]) / units
        except p2xsim.SimulationError:
            ours = None
    is_sure = all(each is not None for each in runs) and agree(*runs)
    if is_sure and agree(*runs[1]):
        return "refused" if ours is None else "right" if agree(ours, runs[1][1]) else "wrong"
    if is_sure and (np.abs(runs[1][1]) > 100 * np.abs(runs[1][0]) + 1e3).any():
        return "rightly refused" if ours is None else "wrong"
    return "unsure"
