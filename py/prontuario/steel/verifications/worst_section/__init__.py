"""Which cross-sections along a member or a beam must be checked, and under which actions."""
