"""Files that are larger, or deeper, than they look."""

import struct
import zipfile

import numpy as np
import pytest

from p2xsim import BuildError, InputError, export, load
from support import FAULTS, write

pytestmark = pytest.mark.filterwarnings("ignore:.*declares no units")
MODELS = FAULTS / "models"
METHODS = [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA]


@pytest.mark.parametrize("method", METHODS)
def test_an_archive_is_unpacked_no_further_than_it_states(tmp_path, relaxing, method):
    export(relaxing, tmp_path / "m.xml")
    with zipfile.ZipFile(tmp_path / "a.omex", "w", method) as archive:
        archive.write(tmp_path / "m.xml", "m.xml")
        archive.writestr("pad.bin", bytes(1_000_003))
    assert load(tmp_path / "a.omex").outputs == relaxing.outputs
    data = (tmp_path / "a.omex").read_bytes()
    before, _, after = data.rpartition(struct.pack("<I", 1_000_003))
    (tmp_path / "b.omex").write_bytes(before + struct.pack("<I", 10) + after)
    with pytest.raises(BuildError, match=r"pad\.bin cannot be unpacked"):
        load(tmp_path / "b.omex")


def test_an_archive_that_understates_gigabytes():
    with pytest.raises(BuildError, match="larger than the 10 bytes"):
        load(MODELS / "understated_size.omex")


def comp(levels, inner="m0", external=""):
    def model(tag, number):
        below = f"m{number - 1}" if number > 1 else inner
        both = "".join(f'<comp:submodel comp:id="{n}" comp:modelRef="{below}"/>' for n in "AB")
        return f'<{tag} id="m{number}"><comp:listOfSubmodels>{both}</comp:listOfSubmodels></{tag}>'

    return (
        '<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2" '
        'xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true">'
        f"{model('model', levels)}{external}<comp:listOfModelDefinitions>"
        '<comp:modelDefinition id="m0"/>'
        + "".join(model("comp:modelDefinition", number) for number in range(1, levels))
        + "</comp:listOfModelDefinitions></sbml>"
    )


def test_submodels_that_double_at_each_level(tmp_path):
    text = (MODELS / "doubling.ant").read_text()
    write(tmp_path / "inner.xml", comp(9))
    external = (
        "<comp:listOfExternalModelDefinitions><comp:externalModelDefinition "
        'comp:id="e" comp:source="inner.xml"/></comp:listOfExternalModelDefinitions>'
    )
    files = {
        "plain.ant": text,
        "ours.ant": f'import "buffer"\n{text}',
        "deep.xml": comp(30),
        "imports.ant": 'import "deep.xml"',
        "outer.xml": comp(9, "e", external),
    }
    for name, content in files.items():
        with pytest.raises(InputError, match="submodels, and the limit is 5,000"):
            load(write(tmp_path / name, content))


def test_a_long_sum_runs_and_a_deep_nest_is_refused(tmp_path):
    rate = 0.001 * (MODELS / "long_sum.ant").read_text().count("0.001")
    model = load(MODELS / "long_sum.ant")
    assert model.simulate(until=1)["x"][-1] == pytest.approx(-np.expm1(-rate) / rate, rel=1e-6)
    with pytest.raises(InputError, match="nested past the limit"):
        load(write(tmp_path / "m.ant", "x = 0; x' = " + "sin(" * 200 + "x" + ")" * 200))
