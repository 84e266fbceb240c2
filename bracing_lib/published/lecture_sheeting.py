"""Michałowski (2025), Example 1: corrugated sheeting on an IPE 300 purlin.

The lecture gives the sheet's depth as 10 mm and as 100 mm; 18 mm is inferred from its name, T 18.
The fastened flange is not given. Half of the pitch is its upper bound.
"""

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import Sheet, SheetedPurlin, imposed_axis_moment
from bracing_lib.published._figure import Figure, Figures
from bracing_lib.published.lecture_roof import SOURCE
from bracing_lib.sections import section

SHEET = Sheet(t=0.88, h_w=18.0, pitch=72.0, I_eff=3.7 * u.cm**4 / u.m, b_flange=36.0)
PURLIN = SheetedPurlin(section("IPE 300"), span=6 * u.m, spacing=2 * u.m, b_roof=14 * u.m, sheet=SHEET)
M_ED = 80 * u.kNm


def _restraint(found: Figures) -> None:
    add, s = found.add, PURLIN.purlin
    # Example 1a quotes I_t = 20.7 cm⁴, and the other parts 20.12 cm⁴.
    S_req = eurocode.required_shear_stiffness(s.I_w, 20.7 * u.cm**4, 604 * u.cm**4, s.h, PURLIN.span)
    add(
        "1a required S [kN]",
        "3451",
        S_req / u.kN,
        "(BB.2) has h² in its last term, where the lecture has h; neither form gives the printed "
        "value. With ours, 1b fails. This row uses the I_t = 20.7 cm⁴ that 1a quotes.",
    )
    S_cs = eurocode.sheeting_shear_stiffness(SHEET.t, PURLIN.b_roof, PURLIN.spacing, 10.0)
    add("1a S_cs, with the lecture's h_w = 10 mm [kN]", "48075", S_cs / u.kN)
    add(
        "1a S_cs, with h_w = 18 mm [kN]",
        "48075",
        eurocode.sheeting_shear_stiffness(SHEET.t, PURLIN.b_roof, PURLIN.spacing, SHEET.h_w) / u.kN,
        "The lecture uses h_w = 10 mm here and says 100 mm in 1c. A T 18 is 18 mm deep by its name.",
        reading=S_cs / u.kN,
        inputs="inferred",
    )
    add("1b 0.2·S_cs, with h_w = 10 mm [kN]", "9614.970", 0.2 * S_cs / u.kN)

    M_pl = s.W_pl_y * PURLIN.f_y
    C_D_C = eurocode.sheeting_bending_stiffness(6, SHEET.I_eff, PURLIN.spacing)
    C_D_A = eurocode.fastener_stiffness(1000 / SHEET.pitch, SHEET.pitch, SHEET.t, SHEET.b_flange, s.b / 2)
    two = "The lecture counts two fasteners a rib (p = 28). The 130·p rule allows one."
    add("1c M_pl [kNm]", "147.674", M_pl / u.kNm)
    add("1c C_D,C with k = 6 [Nm/m]", "23310", C_D_C)
    lecture_C_D = eurocode.rotational_stiffness(130 * 28, C_D_C)
    add("1c C_D,A [Nm/m]", "3640", C_D_A, two, reading=130 * 28)
    C_D = eurocode.rotational_stiffness(C_D_A, C_D_C)
    add("1c C_D with k = 6 [Nm/m]", "3148", C_D, two, reading=lecture_C_D)
    add("1c C_D, from the lecture's terms [Nm/m]", "3148", lecture_C_D)
    lecture_C_theta = eurocode.required_rotational_stiffness(M_pl, s.I_z, 3.5)
    add("1c required C_θ, with K_θ = 3.5 [Nm/m]", "21072", lecture_C_theta)
    add(
        "1c required C_θ, simple span [Nm/m]",
        "21072",
        PURLIN.restraint(uplift=True).C_theta_req,
        "The lecture takes K_θ = 3.5. Table BB.1 has 4.0 for a simple span, and 0 if the "
        "compressed flange is held sideways.",
        reading=lecture_C_theta,
    )


def _resistance(found: Figures) -> None:
    add, s, L, f_y = found.add, PURLIN.purlin, PURLIN.span, PURLIN.f_y
    M_pl, i_0 = s.W_pl_y * f_y, eurocode.polar_radius(s.A, s.I_y, s.I_z)
    N_cr_z, c = eurocode.euler_force(s.I_z, L), s.h / 2
    torsion = "The lecture's N_cr,T is 3 % above what its section data give, and its M_cr follows from it."
    add("1d N_cr,z [kN]", "347.603", N_cr_z / u.kN)
    add("1d i_s [cm]", "12.90", i_0 / u.cm)
    N_cr_T = eurocode.torsional_force(s.I_t, s.I_w, i_0, L)
    add("1d N_cr,T [kN]", "1463.001", N_cr_T / u.kN, torsion)
    one_term = imposed_axis_moment(s, L, terms=1)
    add("1d C_1", "0.93", (i_0**2 * N_cr_T + c**2 * N_cr_z) / (one_term * c))
    add("1d M_cr, one term [kNm]", "230.587", one_term / u.kNm, torsion)
    M_cr = (i_0**2 * 1463.001 * u.kN + c**2 * N_cr_z) / (0.93 * c)
    add("1d M_cr, from the lecture's terms [kNm]", "230.587", M_cr / u.kNm)
    lambda_LT = eurocode.slenderness_LT(s.W_pl_y, f_y, M_cr)
    add("1d λ_LT, from the lecture's M_cr", "0.800", lambda_LT)
    general = eurocode.chi_LT_general(lambda_LT, "a")
    labels = "By 6.3.2.2, 0.883 is Φ_LT and not χ_LT. Both of ours use the lecture's M_cr."
    Phi = (1 / general + general * lambda_LT**2) / 2
    add("1d Φ_LT", "1.429", Phi, labels)
    add("1d χ_LT", "0.883", general, labels, reading=Phi)
    modified = eurocode.chi_LT_modified(eurocode.chi_LT_rolled(lambda_LT, "b"), lambda_LT, 0.94)
    below = (
        "The lecture's χ_LT,mod is below its χ_LT, which it cannot be; its resistance and "
        "utilisation follow from it. Ours is by 6.3.2.3, with the lecture's M_cr."
    )
    add("1d χ_LT,mod", "0.852", modified, below)
    add(
        "1d resistance, imposed axis, from the lecture's M_cr [kNm]",
        "125.818",
        modified * M_pl / u.kNm,
        below,
    )
    add("1d utilisation, imposed axis", "0.636", M_ED / (modified * M_pl), below)

    mix = (
        "The working is in another lecture. Ours takes C_1 = 1, the general formula with curve b, "
        "and f from k_c = 0.94. That mix of 6.3.2.2 and 6.3.2.3 gives the printed value at 6 m."
    )
    for length, printed, ratio in [(12, "37.786", ""), (6, "65.734", "1.217"), (4, "94.711", "0.845")]:
        M_free = eurocode.critical_moment(s.I_z, s.I_t, s.I_w, length * u.m)
        slender = eurocode.slenderness_LT(s.W_pl_y, f_y, M_free)
        M_b = M_pl * eurocode.chi_LT_modified(eurocode.chi_LT_general(slender, "b"), slender, 0.94)
        add(
            f"1d resistance, mixed method, braced at {length} m [kNm]",
            printed,
            M_b / u.kNm,
            mix,
            note=mix,
            inputs="inferred",
        )
        if ratio:
            add(f"1d utilisation, braced at {length} m", ratio, M_ED / M_b, mix, note=mix, inputs="inferred")


def figures() -> list[Figure]:
    found = Figures(SOURCE, "printed")
    _restraint(found)
    _resistance(found)
    return found
