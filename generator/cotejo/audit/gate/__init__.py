"""The gate: an audit against its baseline, its evidence and its official text."""
