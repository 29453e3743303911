"""Elastic and elasto-plastic stresses on a section."""
