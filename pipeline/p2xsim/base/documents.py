"""The TOML and JSON files that users keep: reading, versions, and checks of their keys."""

import json
import re
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from p2xsim.base.errors import InputError, unknown
from p2xsim.base.files import PathLike, read_text

Table = Mapping[str, Any]

_KINDS = {
    list: "a list",
    dict: "a table",
    str: "text",
    int: "a whole number",
    bool: "true or false",
}


def find_file(path: PathLike, kind: str) -> PathLike:
    """A user's file if it exists, or else the shipped protocol or problem of that name."""
    shipped = {
        each.stem: each for each in (Path(__file__).parents[1] / "shipped" / kind).glob("*.toml")
    }
    return path if Path(path).exists() else shipped.get(str(path), path)


def read_toml(path: PathLike, newest: int) -> dict[str, Any]:
    """A TOML file of a version up to `newest`. A file that names no version is version 1."""
    text = read_text(path)
    try:
        document = tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        hint = ""
        if re.search("[“”‘’]", text):
            hint = '. Use straight quotes ("), not curly ones'
        elif re.search(r"=\s*[-+]?[\d.]+ ?[a-df-zA-DF-Zµμ]", text):
            hint = '. Put a value with a unit in quotes: "1 mM"'
        raise InputError(f"{path} is not valid TOML: {error}{hint}") from error
    check_version(document.pop("version", 1), newest, path)
    return document


def read_json(path: PathLike, kind: str, newest: int) -> dict[str, Any]:
    """A JSON file that p2xsim wrote, of the given kind and a version up to `newest`."""
    try:
        document = json.loads(read_text(path, limit_mb=2000))
    except (json.JSONDecodeError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON: {error}") from error
    if not isinstance(document, dict) or document.get("format", kind) != kind:
        raise InputError(f"{path} is not a {kind} file")
    check_version(document.get("version", 1), newest, path)
    return document


def check_version(version: object, newest: int, path: PathLike) -> None:
    """Refuse a file from a later release, rather than misread it."""
    if type(version) is not int or version < 1:
        raise InputError(f"{path}: version must be a whole number, such as 1, and not {version!r}")
    if version > newest:
        raise InputError(
            f"{path} has format version {version!r}, and this p2xsim reads versions up to "
            f"{newest}. Upgrade p2xsim"
        )


def check_keys(table: object, required: Mapping[str, type], optional: Mapping[str, type]) -> Table:
    """Check that a table has the required keys, no strange ones, and values of the right types."""
    if not isinstance(table, dict):
        raise InputError(f"expected a table of keys and values, not {table!r}")
    kinds = {**required, **optional}
    for key, value in table.items():
        if key not in kinds:
            raise unknown("key", key, kinds)
        if not isinstance(value, kinds[key]):
            raise InputError(f"{key} must be {_KINDS[kinds[key]]}, not {value!r}")
    if missing := [key for key in required if key not in table]:
        raise InputError(f"missing key {', '.join(missing)}")
    return table


def entries(table: Table, key: str) -> list[Any]:
    """The tables under a key, whether it was written as [key] or as [[key]]."""
    found = table.get(key, [])
    return found if isinstance(found, list) else [found]


def dotted(table: Table, prefix: str = "") -> dict[str, Any]:
    """Names and values, undoing the nesting that TOML makes of a key such as ncx.V_max."""
    flat: dict[str, Any] = {}
    for key, value in table.items():
        name = prefix + key
        flat |= dotted(value, f"{name}.") if isinstance(value, dict) else {name: value}
    return flat


@contextmanager
def located(place: object) -> Iterator[None]:
    """Say where in a file an input error arose."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
