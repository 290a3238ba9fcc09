"""Where the files that ship with Cotejo are: in the checkout, or inside an installed wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_PACKED = _PACKAGE / "_bundled"

IS_CHECKOUT = not _PACKED.is_dir()
ROOT = _PACKAGE.parents[1] if IS_CHECKOUT else _PACKED
DATA = ROOT / "data"
DOCS = ROOT / "docs"
TEMPLATES = ROOT / "site_templates"
MKDOCS_CONFIG = ROOT / "mkdocs.yml"
