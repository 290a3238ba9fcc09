"""The largest case that Cotejo reads. Each limit is far above any real tender."""

OFFERS = 2_000
YEARS = 40
BYTES = 50_000_000
"""All the files of a case together."""
UNPACKED_BYTES = 250_000_000
"""A workbook, once unzipped."""
CELLS = 5_000_000
"""In one table, empty ones included."""
CELL_CHARACTERS = 20_000
DIGITS = 24
YAML_BYTES = 100_000
YAML_DEPTH = 8
YAML_ALIASES = 16
CHECKS_PER_RELATION = 20_000
