"""A tender solved again, on published, inferred or assumed inputs, beside its official award."""
