"""Ties: yield of the gross section, and rupture of the net one."""
