"""The library works in N and mm. These are the units in which an engineer reads its numbers."""

import math

BARE = "bare numbers"  # marks a formula that holds only in N and mm

# The size of each unit in N and mm.
SIZES = {
    "": 1.0, "rad": 1.0, "°": math.pi / 180,
    "mm": 1.0, "m": 1e3, "mm²": 1.0, "cm²": 1e2, "m²": 1e6, "cm³": 1e3, "cm⁴": 1e4, "cm⁶": 1e6,
    "N": 1.0, "kN": 1e3, "kN/m": 1.0, "kNm": 1e6, "kNm/m": 1e3, "kNm²": 1e9, "cm⁴/m": 10.0,
    "MPa": 1.0, "GPa": 1e3, "kPa": 1e-3, "mm/(kN/m)": 1.0,
    "m/s": 1.0, "kg/m³": 1e-6,  # a speed stays in m/s, so a density is in MPa/(m/s)²
}  # fmt: skip

# A working unit's reading units, each with the least value that it is used for.
_READING = {
    "mm": (("m", 1e3), ("mm", 0)),
    "mm²": (("m²", 1e6), ("cm²", 1e3), ("mm²", 0)),
    "rad": (("°", 0),),
    "mm³": (("cm³", 0),),
    "mm⁴": (("cm⁴", 0),),
    "mm⁶": (("cm⁶", 0),),
    "mm⁴/mm": (("cm⁴/m", 0),),
    "N": (("kN", 0),),
    "N/mm": (("kN/m", 0),),
    "Nmm": (("kNm", 0),),
    "Nmm²": (("kNm²", 0),),
    "Nmm/mm": (("kNm/m", 0),),
    "MPa": (("GPa", 1e4), ("MPa", 1), ("kPa", 0)),
}

# The working unit of a clause's argument, by the letters before its first underscore.
_BY_LETTERS = {
    "mm": "L L_cr b d e h i s t delta girth y z Delta pitch a r",
    "mm²": "A",
    "mm³": "W",
    "mm⁴": "I",
    "N": "N F H V P S",
    "rad": "theta",
    "N/mm": "q",
    "Nmm": "M",
    "Nmm/mm": "C",
    "MPa": "f w g E G",
    "": "m n k K alpha beta gamma lambda chi phi psi rho eta c p pi",
}
_UNIT_OF = {letters: unit for unit, names in _BY_LETTERS.items() for letters in names.split()}
_UNIT_OF |= {"I_w": "mm⁶", "I_eff": "mm⁴/mm", "q_p": "MPa", "C_1": "", "C_2": "", "C_m": "", "a_web": ""}
_UNIT_OF |= {
    "p_1": "mm",
    "p_eff": "mm",
    "g_gap": "mm",
    "b_p": "mm",
    "v_b": "m/s",
    "rho_air": "kg/m³",
    "ratio": "",
}
_UNIT_OF |= {"s_k": "MPa", "q_b": "MPa", "q_k_1": "MPa", "q_k_2": "MPa", "mu_1": "", "C_e": "", "C_t": ""}


def working_unit(name: str) -> str | None:
    """The unit of one of the library's symbols, or None for a name that it does not use."""
    return _UNIT_OF.get(name, _UNIT_OF.get(name.partition("_")[0]))


def reading_unit(unit: str, value: float) -> str:
    """The unit in which to show a `value` that is in the working `unit`."""
    return next((name for name, least in _READING.get(unit, ()) if not abs(value) < least), unit)
