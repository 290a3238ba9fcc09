"""A case's annex, typeset as a tagged, archival PDF."""

from cotejo.publish.annex.pdf import require_pango, write_annex

__all__ = ["require_pango", "write_annex"]
