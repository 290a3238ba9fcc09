"""`make mutate`: proves that the gate catches wrong figures and wrong formulas."""
