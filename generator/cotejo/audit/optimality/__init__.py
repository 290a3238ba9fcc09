"""An official award held against the optimum of a tender whose inputs are all published."""
