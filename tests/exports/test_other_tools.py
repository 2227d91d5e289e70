import pytest

import p2xsim
from agreement import FORMS, measure


@pytest.mark.parametrize("tool", ["tellurium", pytest.param("copasi", marks=pytest.mark.long)])
def test_every_export_of_every_model_runs_unchanged(tool, tmp_path):
    rows = list(measure(tool, tmp_path))
    assert {row[:2] for row in rows} == {(m, form) for m in p2xsim.models() for form in FORMS[tool]}
    assert [row for row in rows if not (row[2] <= 0.001 and row[3] <= 0.01)] == []
