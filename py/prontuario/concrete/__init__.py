"""Reinforced concrete: code-neutral mechanics on numpy arrays, and the clauses built on them."""
