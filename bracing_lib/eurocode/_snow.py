"""Snow that lies evenly, and its combination with the other loads on a roof."""

from bracing_lib._inputs import checks as check


def snow_load(s_k: float, mu_1: float = 0.8, C_e: float = 1.0, C_t: float = 1.0) -> float:
    """Snow load s on a roof, measured on plan.

    EN 1991-1-3:2003, 5.2(3), (5.1)

    With no drifts, and a pitch up to 30°, μ_1 = 0.8.

    Args:
        s_k: the characteristic load on the ground, in MPa.
        mu_1: the shape coefficient: 0.8 for a pitch up to 30°.
        C_e: a factor for exposure: 0.8 on a windswept site, and 1.2 on a sheltered one.
        C_t: a factor for a roof that melts its snow; 1 for an insulated one.
    """
    check.pressure(s_k=s_k)
    check.between(0, 2, mu_1=mu_1, C_e=C_e, C_t=C_t)
    s = mu_1 * C_e * C_t * s_k  # MPa
    return s


def combined_load(
    g_k: float, q_k_1: float, q_k_2: float, psi_0: float, gamma_G: float = 1.35, gamma_Q: float = 1.5
) -> float:
    """Design load w_d, with one variable load leading and another beside it.

    EN 1990:2002, 6.4.3.2, (6.10)

    Try each variable load as the leading one, and leave out any that helps.

    Args:
        g_k: the characteristic weight, in MPa.
        q_k_1: the leading variable load, in MPa.
        q_k_2: the other variable load, in MPa; 0 if it would help.
        psi_0: the share of the other one that comes at the same time.
        gamma_G: the partial factor on weight.
        gamma_Q: the partial factor on a variable load.
    """
    check.pressure(g_k=g_k, q_k_1=q_k_1, q_k_2=q_k_2)
    check.between(0, 1, psi_0=psi_0)
    check.positive(gamma_G=gamma_G, gamma_Q=gamma_Q)
    w_d = gamma_G * g_k + gamma_Q * q_k_1 + gamma_Q * psi_0 * q_k_2  # MPa
    return w_d
