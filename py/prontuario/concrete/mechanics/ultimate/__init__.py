"""A section at failure: its strain planes, its resistance and its domains."""
