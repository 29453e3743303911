"""Buckling under N with moments, or under two moments."""
