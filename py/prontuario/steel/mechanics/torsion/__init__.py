"""Where loads twist a section, and how a beam answers."""
