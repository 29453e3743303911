"""The resistance of a steel cross-section, with its working; `rows` gives the same verdict for many loads at once."""

from prontuario.steel.verifications.cross_section.axial_and_bending.single_actions import modulus_steps
from prontuario.steel.verifications.cross_section.case import Case, Options
from prontuario.steel.verifications.cross_section.local_buckling.classification import class_steps
from prontuario.steel.verifications.cross_section.local_buckling.effective_widths import effective_steps
from prontuario.steel.verifications.cross_section.verification import verify_section

__all__ = ["Case", "Options", "class_steps", "effective_steps", "modulus_steps", "verify_section"]
