"""A section's flat parts: their classes and effective widths."""
