"""How formulas are written: an expression model, and printers for MathML and code."""
