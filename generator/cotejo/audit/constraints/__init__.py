"""The stated constraints, tested on the official award as far as its published figures allow."""
