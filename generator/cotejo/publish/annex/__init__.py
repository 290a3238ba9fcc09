"""A case's annex, typeset as a tagged, archival PDF."""

from cotejo.publish.annex.manuscript import Manuscript, prepare
from cotejo.publish.annex.pdf import require_pango, write_annex

__all__ = ["Manuscript", "prepare", "require_pango", "write_annex"]
