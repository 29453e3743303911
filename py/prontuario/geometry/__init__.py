"""Shapes and their exact integrals. No materials and no codes."""
