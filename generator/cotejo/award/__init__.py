"""Optimisation: the award model, its fast path, and the questions asked of it."""
