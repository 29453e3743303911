"""Warping and St Venant torsion along a beam whose loads miss its shear centre."""
