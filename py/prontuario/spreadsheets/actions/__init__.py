"""Which columns hold the actions, and in what units and signs."""
