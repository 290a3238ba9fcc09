"""Unpublished inputs, worked back from the official figures that share them."""
