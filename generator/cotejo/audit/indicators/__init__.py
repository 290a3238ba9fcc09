"""The figures that sum up an award: monómicos, plant factors and averages."""
