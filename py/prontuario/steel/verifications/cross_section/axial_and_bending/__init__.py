"""The resistance of a section to N, My and Mz, alone and together."""
