"""The fast path: the same optimum as the hourly model, by branch and cut over the MW alone."""
