"""Beams: M_cr and χ_LT."""
