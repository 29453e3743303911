"""A beam from its spans and loads: its checks in order, deflection and frequency, and the lightest profile."""
