"""Power Sums: a static site of proved formulas. The Python API is in `generator.api`."""
