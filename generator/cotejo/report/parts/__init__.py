"""Cotejo's own exhibits on a case: a re-solve, the rounds, a settlement.

Each module has `parts(audit)`, which yields `Section`s, or nothing for a case that lacks them.
A case's outline places one by its id, as `part:ID`; those that it does not place follow it.
"""
