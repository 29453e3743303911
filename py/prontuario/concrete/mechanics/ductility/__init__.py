"""Moment–curvature, with and without a confined core."""
