"""Checks, their verdicts, and the comparison with the baseline."""
