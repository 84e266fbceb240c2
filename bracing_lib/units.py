"""Units as plain multipliers into N and mm.

Multiply to put a value in (``22.2 * u.m``) and divide to read one out (``force / u.kN``).
"""

import math as _math

mm = 1.0
cm = 10.0
m = 1000.0

N = 1.0
kN = 1000.0
kNm = kN * m

MPa = 1.0
kPa = 0.001

deg = _math.pi / 180
