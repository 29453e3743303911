"""The resistance of a section to shear and uniform torsion, and the shear buckling of its webs."""
