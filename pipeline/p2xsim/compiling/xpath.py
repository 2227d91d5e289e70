"""The elements of a model that a SED-ML target points at."""

import re

from lxml import etree

from p2xsim.base.errors import BuildError
from p2xsim.sbml.tree import Element

_TOKEN = re.compile(
    r"""("[^"]*"|'[^']*')|(@?)(?:[A-Za-z_][\w.-]*:(?!:))?([A-Za-z_][\w.-]*)(\s*(?:\(|::))?"""
)
_OPERATORS = ("and", "or", "div", "mod")


def split(target: str) -> tuple[str, str]:
    """The path of the element, and the attribute that the target ends in, if it does."""
    ending = re.search(r"/@([\w.:-]+)\s*$", target)
    return (target[: ending.start()], ending[1]) if ending else (target, "")


def find(root: Element, path: str, document: str) -> list[Element]:
    """Names match in any namespace, as files leave prefixes undeclared or give another level's."""
    try:
        found = root.xpath(_TOKEN.sub(_unprefixed, path))
    except etree.XPathError as error:
        raise BuildError(f"{document} has the target {path}, which is no XPath: {error}") from None
    return [each for each in found if etree.iselement(each)] if isinstance(found, list) else []


def _unprefixed(token: re.Match[str]) -> str:
    text, at, name, call = token.groups()
    if text or call or (name in _OPERATORS and not at):
        return token[0]
    return f"{at}*[local-name()='{name}']"
