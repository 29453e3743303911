"""What the checks of a member or a beam are given, and the properties that they all need."""
