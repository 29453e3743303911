"""The class of a section, and the effective widths of class 4."""
