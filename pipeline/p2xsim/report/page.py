"""Writing the report."""

import base64
import io
from pathlib import Path

import jinja2
from matplotlib.figure import Figure

from p2xsim.files import PathLike, check_output, write_text
from p2xsim.plots.style import styled
from p2xsim.plots.validation import draw_outcome
from p2xsim.report.predictions import predictions
from p2xsim.simulation.engine import roadrunner_version
from p2xsim.simulation.setup import ATOL, RTOL, SPIKING_RTOL
from p2xsim.validation.check import RULE
from p2xsim.validation.validate import Validation
from p2xsim.version import __version__

_DOTS_PER_INCH, _PIXELS_PER_INCH = 140, 100


def write_report(validation: Validation, path: PathLike, *, with_predictions: bool = True) -> None:
    """Write one HTML page: the summary, each case's plot, and the papers' predictions redrawn."""
    check_output(path, (".html", ".htm"))
    papers: dict[str, list[dict[str, object]]] = {}
    with styled():
        plots = [_image(draw_outcome(o)) if o.panels else None for o in validation.outcomes]
        for paper, caption, figure in predictions() if with_predictions else ():
            papers.setdefault(paper, []).append({"caption": caption, **_image(figure)})
    loader = jinja2.FileSystemLoader(Path(__file__).parent)
    pages = jinja2.Environment(loader=loader, autoescape=True, undefined=jinja2.StrictUndefined)
    page = pages.get_template("page.html").render(
        validation=validation,
        cases=list(zip(validation.outcomes, plots, strict=True)),
        papers=papers,
        rule=RULE,
        method=f"p2xsim {__version__}, RoadRunner {roadrunner_version()}, stiff CVODE at "
        f"relative tolerance {RTOL:g} ({SPIKING_RTOL:g} for neurons) "
        f"and absolute tolerance {ATOL:g}",
    )
    write_text(path, page)


def _image(figure: Figure) -> dict[str, object]:
    picture = io.BytesIO()
    figure.savefig(picture, format="png", dpi=_DOTS_PER_INCH)
    data = base64.b64encode(picture.getvalue()).decode()
    return {"data": data, "width": round(figure.get_figwidth() * _PIXELS_PER_INCH)}
