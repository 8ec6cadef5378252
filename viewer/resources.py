"""Where the data files are: the product's own, and the official ones of the factur-x package."""

import importlib.util
from functools import cache
from pathlib import Path


@cache
def _own_folder() -> Path:
    package = Path(__file__).parent
    installed = package / "data"
    return installed if installed.is_dir() else package.parent / "resources"


def resource_path(*parts: str) -> Path:
    return _own_folder().joinpath(*parts)


def official_path(*parts: str) -> Path:
    """An official schema or stylesheet. The package is found but not imported, which would cost 0.7 s."""
    spec = importlib.util.find_spec("facturx")
    if spec is None or not spec.submodule_search_locations:
        raise ModuleNotFoundError("The factur-x package, which holds the official schemas, is not installed.")
    return Path(spec.submodule_search_locations[0], "xsd_and_schematron", *parts)
