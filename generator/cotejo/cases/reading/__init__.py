"""Turns files, as people save them, into rows of clean cells."""
