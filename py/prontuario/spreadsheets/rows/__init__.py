"""Whose each row is: its member, its load case and its station."""
