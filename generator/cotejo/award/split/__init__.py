"""The split of the awarded contracts among the distributors (CNEE-275-2025, section 6)."""
