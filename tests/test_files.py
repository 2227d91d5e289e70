import pandas as pd
import pytest

import p2xsim
from p2xsim.base import files


def test_a_failed_write_keeps_the_old_file_and_leaves_no_other(tmp_path):
    target = tmp_path / "out.csv"
    target.write_text("old")
    with pytest.raises(KeyboardInterrupt), files.atomic(target) as temporary:
        temporary.write_text("half")
        raise KeyboardInterrupt
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("out.csv", "old")]


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with open(tmp_path / "huge.csv", "wb") as file:
        file.truncate(600 * 2**20)
    with pytest.raises(p2xsim.InputError, match="limit of 500 MB"):
        p2xsim.read_recording(tmp_path / "huge.csv")


def test_text_stays_text_in_a_spreadsheet(tmp_path):
    p2xsim.save_table(pd.DataFrame({"note": ["=1+1", "fine"], "x": [-1.5, 2]}), tmp_path / "t.csv")
    assert (tmp_path / "t.csv").read_text() == "note,x\n'=1+1,-1.5\nfine,2\n"
