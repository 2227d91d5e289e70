"""Undo each correction to a paper, one at a time, and print what that does to the model."""

import shutil
import tempfile
from pathlib import Path

import p2xsim
from p2xsim import pre_run, pulse
from p2xsim.compiling.library import SHIPPED

RODENT_P2X7 = ("k4_high", "k4_low", "k6_high", "k6_low")
# Each entry has parameter values, a preset, or edits: (component, text, replacement).
UNDONE = {
    "microglia_human": {
        "as implemented": {},
        "J_NCX on both terms": {"parameters": {"ncx.J_forward": 55}},
        "rounded leaks": {"parameters": {"g_Na_leak": "0.0305 S/m^2", "g_Ca_leak": "0.0783 S/m^2"}},
        "conductances over 25 again": {"parameters": {"rho_P2X4": 0.04, "rho_P2X7": 0.04}},
        "authors_2022": {"preset": "authors_2022"},
    },
    "microglia_rodent": {
        "as implemented": {},
        "true sphere": {"edits": [("rodent_cell", "= pi*radius", "= 4/3*pi*radius")]},
        "F as printed": {"parameters": {"F": "9.65e3 C/mol"}},
        "K_Na_e as printed": {"parameters": {"ncx.K_Na_e": 8750}},
        "K_Ca_i as printed": {"parameters": {"ncx.K_Ca_i": 3.59}},
        "SERCA as printed": {"parameters": {"serca.K_r": 2000, "serca.H": 1.79}},
        "rounded rates": {
            "parameters": {"p2x4.k4": 0.165, "p38.k_r": 1.85e-4, "tnf.k_deg": 0.0139}
        },
        "P2X7 sets as printed": {"preset": "supplement"},
        "those, per uM": {
            "preset": "supplement",
            "parameters": {
                f"p2x7.{k}": v for k, v in zip(RODENT_P2X7, (60, 225, 15e3, 1e3), strict=True)
            },
        },
        "p38 as printed": {"edits": [("p38_kinase", "/(1 + (Kd/Ca)^n)", "*Ca/(1 uM)")]},
        "Shannon's saturation": {"edits": [("ncx_rodent", "Z*exp(eta - 1)", "exp((eta - 1)*Z)")]},
        "calcium conserved": {
            "edits": [
                ("er_calcium_leak", "5 Ca_ER", "Ca_ER"),
                ("cam_calcineurin", "CaM + Ca ->", "CaM + 2 Ca ->"),
                ("cam_calcineurin", "Ca2CaM -> Ca4CaM", "Ca2CaM + 2 Ca -> Ca4CaM"),
                ("cam_calcineurin", "Ca2CN + Ca ->", "Ca2CN + 2 Ca ->"),
                ("cam_calcineurin", "CaMCN + 2 Ca;", "CaMCN;"),
            ]
        },
    },
    "neuron_tb_p2x7": {
        "as implemented": {},
        "sign of I_CaN": {"edits": [("dendrite_membrane", "-(I_out +", "-(-I_out +")]},
        "sign of the coupling": {
            "edits": [
                ("dendrite_membrane", "(V - V_soma)/k", "(V_soma - V)/(1 - k)"),
                ("dendrite_membrane", ":= g_c*(V_soma - V)/(1 - k)", ":= g_c*(V - V_soma)/k"),
            ]
        },
        "k swapped with 1 - k": {"parameters": {"dendrite.k": 0.7}},
        "s_h of 6": {"parameters": {"nap.s_h": 6}},
        "potency of 30": {"parameters": {"bzatp_potency": 30}},
    },
}


def edited(name, edits):
    with tempfile.TemporaryDirectory() as scratch:
        for path in SHIPPED.importable().values():
            shutil.copyfile(path, Path(scratch, path.name))
        for component, old, new in edits:
            path = Path(scratch, f"{component}.ant")
            assert old in path.read_text(), old
            path.write_text(path.read_text().replace(old, new))
        return p2xsim.load(Path(scratch, f"{name}.ant"))


def microglia(model, **options):
    """From the cell's own rest: that rest, the rise at two doses, and TNFa after 3 h."""
    figures = []
    for dose in ("100 uM", "1 mM"):
        run = model.simulate(pre_run("100 h") + pulse(dose), until="3 h", step="solver", **options)
        figures.append(f"rise at {dose} {1000 * (run['Ca_i'].max() - run['Ca_i'][0]):.4g} nM")
    tnf = [f"TNFa +{run['TNFa'][-1] - run['TNFa'][0]:.3g}"] if "TNFa" in run.columns else []
    return ", ".join([f"rest {1000 * run['Ca_i'][0]:.5g} nM", *figures, *tnf])


def neuron(model, parameters=None):
    values = {"g_NaP": 2.4, **(parameters or {})}
    run = model.simulate(p2xsim.constant("1 uM"), until="60 s", step="solver", parameters=values)
    found = p2xsim.find_bursts(run)
    medians = found.medians()
    return f"{found.state}, duration {medians['duration']:.3f} s, {medians['peaks']:g} peaks"


for name, variants in UNDONE.items():
    for label, options in variants.items():
        model = edited(name, options.pop("edits")) if "edits" in options else p2xsim.load(name)
        try:
            outcome = (neuron if name.startswith("neuron") else microglia)(model, **options)
        except p2xsim.SimulationError as error:
            outcome = error
        print(f"{name}, {label}: {outcome}")
