"""Solving again a tender whose record lacks some of the inputs."""
