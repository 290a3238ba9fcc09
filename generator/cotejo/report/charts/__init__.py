"""The charts that every tender has. Each module yields nothing where the record is too thin."""
