"""Struts: flexural, torsional and flexural-torsional buckling."""
