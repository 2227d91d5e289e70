"""Optional dependencies, imported when they are used."""

import importlib
from types import ModuleType

from p2xsim.base.errors import InputError


def require(
    module: str, purpose: str, packages: str | None = None, extra: str = "all"
) -> ModuleType:
    """Import an optional module, or say how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        packages = packages or module.split(".")[0]
        raise InputError(
            f"{purpose} needs an optional package ({error}). Install it with: pip install "
            f"{packages}, or from the checkout: pip install '.[{extra}]'"
        ) from error
