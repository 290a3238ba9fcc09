"""Cotejo."""
