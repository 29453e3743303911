"""Steel: sections, their resistance, and members."""
