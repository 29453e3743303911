"""Columns: slenderness, first-order moments, the three second-order methods, biaxial bending, shear and ties."""
