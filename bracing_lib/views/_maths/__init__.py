"""Formulas and hand calculations, typeset."""
