"""The papers' predicted figures, drawn again from the library's models."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from p2xsim.base.units import Value
from p2xsim.plots import palette, style
from p2xsim.plots.stimulus import shade
from p2xsim.protocols.protocol import Protocol, constant, pulse, train
from p2xsim.simulation.model import load

_DOSES = ("0.1 mM", "1 mM", "3 mM")
_HIDE_DOSES = ("10 uM", "100 uM", "1 mM")


@dataclass(frozen=True)
class Line:
    """One run in a panel. With several outputs it draws a line for each."""

    label: str
    model: str
    protocol: Protocol | None
    until: float
    outputs: Sequence[str]
    parameters: Mapping[str, Value] = field(default_factory=dict)


Panels = list[tuple[str, list[Line]]]


def _pulse(dose: str, duration: float, start: float = 2) -> Protocol:
    return pulse(dose, start=f"{start} s", duration=f"{duration} s")


def _doses(
    model: str, output: str, doses: Sequence[str], duration: float, until: float, **values: Value
) -> list[Line]:
    start = 60 if model == "microglia_rodent" else 2
    return [Line(d, model, _pulse(d, duration, start), until, [output], values) for d in doses]


def _human(output: str, **values: Value) -> list[Line]:
    return _doses("microglia_human", output, _DOSES, 15, 30, **values)


def _hide(output: str, **values: Value) -> list[Line]:
    return _doses("microglia_rodent", output, _HIDE_DOSES, 400, 540, **values)


def _gating(receptor: str, protocol: Protocol, until: float) -> Panels:
    model, states = f"patch_h{receptor}", [f"{receptor}.scheme.{state}" for state in "CSDO"]
    name = f"h{receptor.upper()}"
    return [
        (f"{name} current", [Line("", model, protocol, until, ["I"])]),
        (f"{name} states", [Line("", model, protocol, until, states)]),
    ]


def _patch(model: str, doses: Sequence[str], *durations: float) -> Panels:
    return [(f"ATP for {d:g} s", _doses(model, "I", doses, d, 2 * d + 8)) for d in durations]


def _currents(**values: Value) -> Panels:
    sodium = ["I_P2X4_Na", "I_P2X7_Na", "ncx.J_Na", "J_Na_leak"]
    calcium = ["I_P2X4_Ca", "I_P2X7_Ca", "ncx.J_Ca", "J_Ca_leak", "J_PMCA"]
    return [
        (f"{ion}, {dose}", [Line("", "microglia_human", _pulse(dose, 15), 30, outputs, values)])
        for ion, outputs in (("Sodium", sodium), ("Calcium", calcium))
        for dose in _DOSES
    ]


def _potentials(**values: Value) -> Panels:
    return [("", _human(output, **values)) for output in ("E_Ca", "E_Na", "V_m")]


def _poshtkohi() -> Iterator[tuple[str, Panels]]:
    fitted = _gating("p2x7", _pulse("5 mM", 2.6), 8.5)
    fitted += _gating("p2x4", _pulse("0.1 mM", 9.575, 15.68), 55.5)
    yield "Fig 3. Currents and states at 5 mM (hP2X7) and 0.1 mM (hP2X4)", fitted
    low, high = ("100 uM", "300 uM", "500 uM", "900 uM"), ("1 mM", "2 mM", "3 mM", "5 mM")
    yield "Fig 4. hP2X7 current below 1 mM", _patch("patch_hp2x7", low, 3, 15)
    yield "Fig 5. hP2X7 current from 1 mM", _patch("patch_hp2x7", high, 0.5, 15)
    yield "Fig 6. hP2X4 current", _patch("patch_hp2x4", _DOSES, 3, 40)
    alone = [("P2X7 alone", _human("Ca_i", rho_P2X4=0)), ("P2X4 alone", _human("Ca_i", rho_P2X7=0))]
    yield "Fig 7. Calcium through one receptor", alone
    yield "Fig 8. Currents with P2X7 alone", _currents(rho_P2X4=0)
    yield "Fig 9. Potentials with P2X7 alone", _potentials(rho_P2X4=0)
    yield "Fig 10. Currents with P2X4 alone", _currents(rho_P2X7=0)
    yield "Fig 11. Potentials with P2X4 alone", _potentials(rho_P2X7=0)
    yield "Fig 12. Calcium with both receptors", [("", _human("Ca_i"))]
    yield "Fig 13. Sodium and potential with both", [("", _human("Na_i")), ("", _human("V_m"))]
    yield "Fig 14. Currents with both receptors", _currents()


def _schemes(receptor: str, protocol: Protocol, until: float) -> list[Line]:
    names = {"full": f"patch_{receptor}_full", "lumped": f"patch_{receptor}"}
    return [Line(label, model, protocol, until, ["I"]) for label, model in names.items()]


def _pulsed(dose: str, hertz: float) -> Protocol:
    period = 1 / hertz
    timing = {"duration": f"{period / 2} s", "every": f"{period} s", "start": "1 s"}
    return train(dose, pulses=round(20 * hertz), **timing)


def _chun() -> Iterator[tuple[str, Panels | Figure]]:
    rodent = "microglia_rodent"
    p2x4, p2x7 = _schemes("p2x4", _pulse("100 uM", 30), 40), _schemes("p2x7", _pulse("1 mM", 1), 8)
    yield "Fig S2. Full and lumped schemes", [("P2X4, 100 µM", p2x4), ("P2X7, 1 mM", p2x7)]
    yield "Fig S3. Exchanger current against potential", _exchanger()
    stimuli = {"one pulse": _pulse("1 mM", 1, 1), "0.5 Hz": _pulsed("1 mM", 0.5)}
    yield (
        "Fig S4. Calcineurin after one 1 s pulse of 1 mM, and during a train",
        [
            (label, [Line("", rodent, protocol, 30, [output])])
            for output in ("Ca_i", "CaMCN")
            for label, protocol in stimuli.items()
        ],
    )
    yield "Fig S5. Calcium in the ER", [("", _hide("Ca_ER"))]
    no_dye = _hide("Ca_i", **{"fura2.total": 0})
    yield (
        "Fig S6. Calcium with and without the dye",
        [("Fura-2", _hide("Ca_i")), ("No dye", no_dye)],
    )
    bound = ("fura2.bound", "extra_buffer.bound", "calreticulin.bound", "calcineurin.Ca4CaM")
    yield "Fig S7. Buffered calcium", [("", _hide(output)) for output in bound]
    grid: Panels = []
    for hertz in (0.1, 0.5, 1):
        runs = {dose: _pulsed(dose, hertz) for dose in _HIDE_DOSES}
        grid += [
            (f"{hertz:g} Hz, {d}", [Line("", rodent, p, 40, ["Ca_i"])]) for d, p in runs.items()
        ]
        grid += [(f"{hertz:g} Hz", [Line(d, rodent, p, 3600, ["TNFa"]) for d, p in runs.items()])]
    yield "Fig S8. Pulses for 20 s, on for half of each period: calcium, and TNFα after them", grid


def _neurons() -> Iterator[tuple[str, Panels]]:
    for cell, leak, conductance in (
        ("brs", -60, 2.8),
        ("tb", -60, 2.4),
        ("tb", -60, 4.2),
        ("tb", -50, 1.8),
    ):
        values = {"E_L": leak, "g_NaP": conductance}
        runs = {f"neuron_{cell}": None, f"neuron_{cell}_p2x7": constant("1 uM")}
        yield (
            f"E_L = {leak} mV, g_NaP = {conductance} nS: without P2X7, and with it at 1 µM",
            [(model, [Line("", model, p, 20, ["V_m"], values)]) for model, p in runs.items()],
        )


def predictions() -> Iterator[tuple[str, str, Figure]]:
    """Each figure with its paper and its caption."""
    papers = {
        "Poshtkohi et al. 2021": _poshtkohi(),
        "Chun et al. 2019, supplement": _chun(),
        "Pacemaker neurons": _neurons(),
    }
    for paper, figures in papers.items():
        for caption, content in figures:
            yield paper, caption, content if isinstance(content, Figure) else _draw(content)


def _draw(panels: Panels) -> Figure:
    columns = {1: 1, 2: 2, 4: 2, 12: 4}.get(len(panels), 3)
    width = {1: 5.5, 2: 4.4, 3: 3.0, 4: 2.3}[columns]
    figure, all_axes = style.panels(len(panels), columns, width, min(2.5, 0.8 * width))
    legends = {}
    for axes, (title, lines) in zip(all_axes, panels, strict=True):
        _draw_lines(axes, lines)
        axes.set_title(palette.unit_text(title) if "uM" in title else title)
        legends[tuple(axes.get_legend_handles_labels()[1])] = axes
    for labels, axes in legends.items():
        if labels:
            axes.legend(loc="upper left", bbox_to_anchor=(1, 1), handlelength=1.2)
    return figure


def _draw_lines(axes: Axes, lines: list[Line]) -> None:
    per_second, time_unit = style.time_scale(lines[0].until)
    factor, unit = None, None
    for line in lines:
        model, values = load(line.model), line.parameters
        until = f"{line.until} s"
        result = model.simulate(
            line.protocol, until=until, step="solver", parameters=values, record=line.outputs
        )
        for name in line.outputs:
            trace, own_unit = result[name], result.units[name]
            if own_unit == "pA/um^2":  # as a current, through the processes' surface
                trace, own_unit = trace * (model.parameters["S_p"].value or 0), "pA"
            if factor is None:
                factor, unit = style.readable(trace, own_unit)
            time, trace = style.thinned(result.time, trace)
            label = (
                name.split("scheme.")[-1] if line.outputs[1:] else line.label.replace("uM", "µM")
            )
            width = 0.5 if line.model.startswith("neuron") else 1.1
            dashes = "--" if line.label == "lumped" else "-"
            axes.plot(
                time * per_second, factor * trace, dashes, linewidth=width, label=label or None
            )
    quantity = lines[0].outputs[0]
    if lines[0].outputs[1:]:
        quantity, unit = ("Current", unit) if unit == "pA" else ("Fraction", None)
    axes.set(xlabel=style.label("time", time_unit), ylabel=style.label(quantity, unit))
    shade(axes, lines[0].protocol or Protocol(), lines[0].until, per_second)


def _exchanger() -> Figure:
    patch, voltages = load("patch_ncx"), np.linspace(-100, 60, 33)
    currents = [patch.simulate(times=[0], parameters={"V_hold": v})["I"][0] for v in voltages]
    figure, (axes,) = style.panels(1, 1, 5.5, 2.5)
    axes.axhline(0, color=palette.GREY, linewidth=0.6)
    axes.plot(voltages, currents)
    axes.set(xlabel="Holding potential (mV)", ylabel="Current (pA)")
    return figure
