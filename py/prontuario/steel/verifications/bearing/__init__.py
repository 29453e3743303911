"""Webs and walls under reactions and point loads."""
