"""The checks of a settlement: its list of contracts, and its official results."""
