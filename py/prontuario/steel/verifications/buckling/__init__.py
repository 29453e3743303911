"""The buckling of a whole member or beam. Local and shear buckling belong to the cross-section."""
