"""What lets a notebook show a public object as the commands print it."""

from typing import Any


class Shown:
    """A base class. `report/accounts.py` says what there is to tell of each kind."""

    def _repr_html_(self) -> str:
        return self._repr_mimebundle_()["text/html"]

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        from p2xsim.report.accounts import for_notebook

        return for_notebook(self)
