"""A seeded, synthetic tender under a real tender's rules and demand."""
