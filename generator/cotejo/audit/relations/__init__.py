"""The arithmetic of the relations that a case declares."""
