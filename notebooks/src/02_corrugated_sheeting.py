# %% [markdown]
# # 02 · Corrugated sheeting
#
# **Can a sheet less than a millimetre thick stop a steel beam from buckling?** The beam under the sheet is a *purlin*.

# %% tags=["fold", "opening"]
# Set-up, and the picture
import sympy as sp

from bracing_lib import eurocode, published, views
from bracing_lib import units as u
from bracing_lib.models import beam_resistance, imposed_axis_moment
from bracing_lib.sections import section
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("02")
views.close_up("sheet")

# %% [markdown] tags=["predict"]
# ## Predict

# %% tags=["fold"]
lesson.predict()

# %% [markdown] tags=["experiment"]
# ## Experiment

# %% tags=["fold"]
lesson.experiment()

# %% tags=["fold"]
lesson.finding()

# %% [markdown]
# ## Two ways to hold a purlin
#
# A beam buckles by moving sideways **and** twisting. The sheet resists each in its own way.
# To let the purlin move sideways, the sheet must *shear* in its plane. To let it twist, the sheet
# must *bend*, and pull on its screws. So there are two checks.

# %% tags=["fold"]
views.purlin_restraints()

# %% [markdown] tags=["formula"]
# Each check compares what the sheet gives with what the purlin needs (*req*, required). $S$ is the shear stiffness,
# and $C_\theta$ is the rotational stiffness:
#
# $$ S \ge S_\mathrm{req}, \qquad C_{\theta,\mathrm{k}} \ge C_{\theta,\mathrm{req}} $$

# %%
purlin, steel, M_Ed = section("IPE 300"), "S235", 80 * u.kNm
span, s, b_roof = 6 * u.m, 2 * u.m, 14 * u.m  # the purlins' span and spacing, and the roof's width
t, h_w = 0.88 * u.mm, 18 * u.mm  # the sheet's thickness and depth
f_y, f_u = eurocode.strengths(steel, purlin.t_max)

# %% tags=["fold"]
# Text
views.prose(rf"""
Our roof has {purlin.name} purlins in {steel}, with $M_\mathrm{{Ed}}$ = {M_Ed / u.kNm:g} kNm,
under a sheet that is {t:g} mm thick and {h_w:g} mm deep.
""")

# %% tags=["fold"]
views.sheeted_roof(span, s, b_roof)

# %% [markdown]
# ## Check 1: sideways
#
# The purlin needs a shear stiffness that depends on its own stiffness. Here $K_\mathrm{w}$ is the
# part from warping, and $K_\mathrm{z}$ the part from bending sideways. [Lesson 10](10_brace_stiffness.ipynb) shows why a brace needs stiffness, and not only strength.

# %%
S_req = views.show(eurocode.required_shear_stiffness, purlin.I_w, purlin.I_t, purlin.I_z, purlin.h, span)

# %% [markdown]
# The sheet offers the stiffness below. The formula comes from tests and works **only in mm**.
# Only the steel **core** counts,
# not its zinc, and neighbouring sheets must be screwed together along their side laps.
# So $t$ in the formula is the core, and $h_\mathrm{w}$ is the sheet's depth. The result $S_\mathrm{cs}$ is the $S$ of our check.

# %%
t_cor = views.show(eurocode.core_thickness, t)
S_cs = views.show(eurocode.sheeting_shear_stiffness, t_cor, b_roof, s, h_w)
views.verdict("Screws in every rib, required / provided", S_req, S_cs)

# %% [markdown]
# With a screw in every **second** rib, the loose ribs can roll over, and only a fifth of the
# stiffness counts. Use this case too for an old roof, whose screw holes have worn oval.

# %%
views.verdict("Screws in every second rib, required / provided", S_req, 0.2 * S_cs)

# %% [markdown]
# > **Check the units of every formula that you copy.** One published version of $S_\mathrm{req}$ has $h$ where the Eurocode has $h^2$,
# > and so passes a sheet that fails by the Eurocode. You can catch such a slip without the standard: $G I_\mathrm{t}$
# > is in N·mm², so the term added to it must be too, and $E I_\mathrm{z}/L^2$ is only in N.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A sheet has a core 0.75 mm thick and is 35 mm deep, on a roof 12 m wide with purlins at 2.5 m.
# It is fastened in every second rib. What shear stiffness, in kN, may you count on?

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown]
# ## Check 2: twist
#
# Twisting the purlin works three springs **in series**: the screws, the sheet, and the purlin's own web.

# %% tags=["fold"]
views.sketch("screw")

# %% [markdown]
# For the screws there is a simple rule: 130·$p$ in Nm/m, with $p$ screws in each metre.
#
# The rule has four conditions: at most one screw a rib; $t \ge 0.66$ mm; a fastened sheet flange of at
# most 120 mm; and at least 25 mm from the screw to the flange's edge, about which the purlin tips.
#
# For the sheet's own bending, the factor $k$ is 2 or 3 for an end purlin and 4 or 6
# for an inner one. The lower value is for neighbours that twist opposite ways.

# %%
pitch, b_T = 72 * u.mm, 36 * u.mm  # of the ribs, and the width of the fastened flange
I_sheet, k = 3.7 * u.cm**4 / u.m, 4

# %% tags=["fold"]
# Text
views.prose(f"""
Our ribs are {pitch:g} mm apart, with one screw in each. The sheet has $I$ = {I_sheet / (u.cm**4 / u.m):g} cm⁴
per metre of width, and we take $k$ = {k:g}.
""")

# %%
C_D_A = views.show(eurocode.fastener_stiffness, p=u.m / pitch, pitch=pitch, t=t, b_sheet=b_T, a=purlin.b / 2)
C_D_C = views.show(eurocode.sheeting_bending_stiffness, k, I_eff=I_sheet, s=s)
C_theta_k = views.show(eurocode.rotational_stiffness, C_D_A, C_D_C)

# %% [markdown]
# The 130·$p$ rule is the simple alternative to the main rule, (10.17). That one knows that a wide flange gives
# the screws a longer lever. In it, $b_\mathrm{a}$ is the width of the purlin's flange, $b_\mathrm{R}$ the pitch of the ribs, and $b_\mathrm{T}$ the width of
# the fastened sheet flange. $C_{100}$ is the Eurocode's value for a purlin 100 mm wide.
# Under uplift it gives:

# %%
C_100 = eurocode.ROTATION_COEFFICIENTS["uplift"][0]
C_D_A_main = views.show(eurocode.connection_stiffness, C_100, purlin.b, t, b_R=pitch, b_T=b_T)

# %% tags=["fold"]
# Text
softest = "the screws" if C_D_A < C_D_C else "the sheet"
views.prose(rf"""
The main rule allows this purlin {C_D_A_main / C_D_A:.1f} times as much as the simple one. In our sum the softest spring
rules, and that is {softest}. We took the web as rigid. If you know its stiffness
$C_{{\theta \mathrm{{D}}}}$, add $1/C_{{\theta \mathrm{{D}}}}$ to the sum; it can only lower the result.
""")

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A sheet has one screw in each rib, and ribs 200 mm apart. Its own stiffness is
# $C_\mathrm{D,C}$ = 9 kNm/m, and the purlin's web has 20 kNm/m. Find $C_{\theta,\mathrm{k}}$ in kNm/m, with the simple rule for the screws.

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown]
# What the purlin *needs* depends on its moment diagram, through $K_\theta$ of Table BB.1:

# %% tags=["fold"]
names = {"1": "simple span", "2a": "end span", "2b": "inner span", "3": "central point load"}
names |= {"4": "linear, to zero at one end", "5": "linear, end moments in a ratio ψ ≤ −0.3"}
rows = []
for case, (free, held) in eurocode.MOMENT_CASES.items():
    rows.append((case, names[case], f"{free:g}", f"{held:g}"))
views.table(["Case", "Moment diagram", "K_θ, flange free", "K_θ, top flange held sideways"], rows)

# %% [markdown]
# Look at the zero. The table itself says only "with translational restraint". We read that as a hold on the
# **compressed** flange, and the energy method below confirms it. Under **gravity** load that is the top flange.
# If check 1 passes, it is held, and nothing more is needed: the purlin is fully protected.
#
# Under wind **uplift** the compressed flange is the free one, so $K_\theta$ comes from the column for a free flange.
# The factor $K_\upsilon$ is 0.35 for an elastic analysis, and 1.0 for a plastic one.

# %%
M_pl = purlin.W_pl_y * f_y
K_free, K_held = eurocode.MOMENT_CASES["1"]  # a simple span
C_req = views.show(eurocode.required_rotational_stiffness, M_pl, purlin.I_z, K_theta=K_free, K_upsilon=0.35)
views.verdict("Twist under uplift, required / provided", C_req, C_theta_k, "kNm/m")

# %% tags=["fold"]
# Text
if S_cs < S_req:
    words = "Our purlin fails check 1, so it is not protected. To show the method, we go on as if its top flange were held."
elif C_theta_k < C_req:
    words = "So with a screw in every rib, our purlin passes check 1 and, under uplift, fails check 2."
else:
    words = "Our purlin passes both checks, even under uplift. To show the method, we go on as if it failed check 2."
views.prose(words)

# %% [markdown]
# ## Four outcomes
#
# | Passes check 1? | Passes check 2? | What to do |
# |:--|:--|:--|
# | yes | yes | Fully protected: $\chi_\mathrm{LT} = 1$. |
# | yes | no | Partly protected: it buckles about an **imposed axis**. See below. |
# | no | yes | Very unusual. Check your numbers. |
# | no | no | Not protected: treat it as a free beam. |
#
# By hand, a sheet that fails check 1 counts for nothing, which is safe. It is really still a spring, and the checks of
# [lesson 09](09_your_own_hall.ipynb) count it as one.
#
# Here wind lifts a purlin of each kind. Press **Play**.

# %% tags=["fold"]
views.buckling_purlins(purlin, span, ["not protected", "partly protected", "fully protected"], uplift=True)

# %% [markdown]
# ## Buckling about an imposed axis
#
# The top flange, a height $c = h/2$ above the centroid, cannot move. So a twist $\theta$ moves the
# centroid sideways by $c\,\theta$. Guess one sine wave for the twist, and find the energy $U$ that
# the beam stores in warping, sideways bending and torsion.

# %% tags=["fold"]
views.sketch("imposed axis")

# %%
x, L, c, z_g, M, EI_w, EI_z, GI_t = sp.symbols("x L c z_g M EI_w EI_z GI_t", positive=True)
theta = sp.sin(sp.pi * x / L)
stored = (EI_w + EI_z * c**2) * theta.diff(x, 2) ** 2 + GI_t * theta.diff(x) ** 2
U = sp.integrate(stored / 2, (x, 0, L))
sp.Eq(sp.Symbol("U"), sp.expand(U))

# %% [markdown]
# A uniform uplift, with the moment $M$ at midspan, does work $W$ as the free flange swings out.
# It does a little less because it pulls at a height $z_\mathrm{g}$ above the centroid, and so tends to
# set the section upright again.

# %%
moment, uplift = 4 * M * x * (L - x) / L**2, 8 * M / L**2
work = -moment * c * theta.diff(x, 2) * theta - uplift * z_g * theta**2 / 2
W = sp.integrate(sp.expand(work), (x, 0, L))
sp.Eq(sp.Symbol("W"), sp.expand(W))

# %% [markdown]
# The beam buckles when $W = U$. Design tables write the answer with two factors:
#
# $$ M_\mathrm{cr} = \frac{i_0^2 N_\mathrm{cr,T} + c^2 N_\mathrm{cr,z}}{C_1\,c + C_2\,(c - z_\mathrm{g})} $$
#
# Here $N_\mathrm{cr,z} = \pi^2 EI_\mathrm{z}/L^2$, and $i_0^2 N_\mathrm{cr,T} = GI_\mathrm{t} + \pi^2 EI_\mathrm{w}/L^2$.
# So the top line is our $U \cdot 4L/\pi^2$. The bottom line must be $(W/M) \cdot 4L/\pi^2$, and we can read
# the two factors off it.

# %%
bottom = sp.expand(W / M * 4 * L / sp.pi**2)
C_2 = -bottom.coeff(z_g)
C_1 = bottom.coeff(c) - C_2
views.equations(C_1=C_1, C_2=C_2)

# %% [markdown]
# As decimals, these are the table's 0.93 and 0.81. So the table is a **one-wave guess**, and an energy guess is
# always too high. More waves give a better one:

# %% tags=["fold"]
waves = (1, 3, 5, 20)
M_cr = {n: imposed_axis_moment(purlin, span, terms=n) for n in waves}
views.table(["Sine waves", "M_cr [kNm]"], [(n, M_cr[n] / u.kNm) for n in waves], digits=4)

# %% tags=["fold"]
# Text
views.prose(
    f"One wave is {100 * (M_cr[1] / M_cr[max(waves)] - 1):.0f} % on the unsafe side, so we go on with {max(waves)}."
)

# %% [markdown] tags=["example"]
# **And under gravity?** Then $M$ changes sign, and so does $W$. With the load on the held flange,
# $W$ is negative for any shape, so it can never reach $U$: the purlin does not buckle. That is the zero in Table BB.1.
#
# ## Worked example: from $M_\mathrm{cr}$ to a resistance
#
# The standard has two methods. Each has its own curve, and **they must not be mixed**.
# Each gives a factor $\chi_\mathrm{LT}$, and the resistance is $M_\mathrm{b,Rd} = \chi_\mathrm{LT}\,M_\mathrm{pl}$,
# with $M_\mathrm{pl} = W_\mathrm{y} f_\mathrm{y}$ and a partial factor of 1. The general method, 6.3.2.2, gives a rolled I-section curve a, or curve b if it is more than twice as deep as it is wide:

# %%
is_deep = purlin.h > 2 * purlin.b
lambda_LT = views.show(eurocode.slenderness_LT, purlin.W_pl_y, f_y, M_cr[max(waves)])
chi_general = views.show(eurocode.chi_LT_general, lambda_LT, curve="b" if is_deep else "a")

# %% [markdown]
# The one for rolled sections, 6.3.2.3, gives it curve b or c instead. Only this method has the bonus $f$ for the
# shape of the moment diagram.
# A uniform load on a simple span has $k_\mathrm{c} = 0.94$.

# %%
chi_rolled = views.show(eurocode.chi_LT_rolled, lambda_LT, curve="c" if is_deep else "b")
chi_mod = views.show(eurocode.chi_LT_modified, chi_rolled, lambda_LT, k_c=0.94)
views.verdict(
    "Partly protected, by the lower of the two methods", M_Ed, min(chi_general, chi_mod) * M_pl, "kNm"
)

# %% [markdown] tags=["notebook"]
# In your own scripts, `eurocode.chi_LT(lambda_LT, curve, method)` takes either method by name.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** An IPE 200 has $M_\mathrm{pl}$ = 51.8 kNm and $M_\mathrm{cr}$ = 60 kNm. Find its resistance
# in kNm by the general method, with curve a ($\alpha_\mathrm{LT}$ = 0.21).

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown]
# ## How much does the sheet add?
#
# "Not fully protected" does not mean "too weak". Compare the sheet with bars that hold a bare beam
# at intervals. For those we take a constant moment between the bars, as for the whole span here.
# (This formula has its own $C_1 = 1$ and $C_2 = 0$. They are not the 0.93 and 0.81 above.)

# %%
M_free = views.show(eurocode.critical_moment, purlin.I_z, purlin.I_t, purlin.I_w, L=span)

# %% tags=["fold"]
ladder = {}
for length in (2 * span, span, 2 * span / 3):
    M_bare = eurocode.critical_moment(purlin.I_z, purlin.I_t, purlin.I_w, length)
    ladder[f"no sheet, held every {length / u.m:.3g} m"] = beam_resistance(purlin, f_y, M_bare) / u.kNm
ladder[f"{span / u.m:g} m, held by the sheet, uplift"] = chi_general * M_pl / u.kNm
ladder["fully protected"] = M_pl / u.kNm
views.bar_chart("Resistance by 6.3.2.2 [kNm]", ladder, limit=(M_Ed / u.kNm, "M_Ed"))

# %% [markdown]
# A constant moment ignores where the load acts. For a fair test of the sheet, put a uniform load on the top flange of
# the same purlin.

# %% tags=["fold"]
rows, top = [], purlin.h / 2
for load, height, with_sheet in [("gravity", top, M_pl), ("uplift", -top, chi_general * M_pl)]:
    # A bare beam under a uniform load has C_1 = 1.127 and C_2 = 0.454. Uplift on the top flange steadies it.
    M_bare = eurocode.critical_moment(purlin.I_z, purlin.I_t, purlin.I_w, span, 1.127, 0.454, height)
    rows.append((load, beam_resistance(purlin, f_y, M_bare) / u.kNm, with_sheet / u.kNm))
views.table(["Load", "No sheet [kNm]", "Held by the sheet [kNm]"], rows)

# %% tags=["fold"]
# Text
gravity_gain, uplift_gain = (held / bare for _, bare, held in rows)
views.prose(
    f"The sheet multiplies the resistance by {gravity_gain:.2f} under gravity, and by {uplift_gain:.2f} under uplift."
)

# %% [markdown] tags=["explore"]
# ## Explore
#
# The map shows every sheet for the purlin that you choose here. Those sheets are one profile, the T 18, scaled up or down, not real products.

# %% tags=["fold"]
explorers.sheeting().with_goals()

# %% [markdown] tags=["exercise"]
# ## Design
#
# **Exercise 4 (design).** A purlin needs a shear stiffness of 15000 kN. The sheet is 40 mm deep and fastened in every
# rib, the roof is 20 m wide, and the purlins are at 2 m. What is the least thickness of its core, in mm?

# %% tags=["fold"]
lesson.exercise(4)

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - Sheeting holds a purlin sideways by shear, and against twist by bending and by its screws.
# - Screws in every second rib leave a fifth of the shear stiffness.
# - Holding the compressed flange is enough for a simple span. Under uplift the other flange is
#   compressed, and the purlin can twist about its top flange.
# - Partial protection still gives much of the full resistance.

# %% tags=["fold", "sources"]
views.folded(
    "The source and this lesson",
    """This is Example 1 of the lecture. The depth of 18 mm is *inferred* from the sheet's name, T 18.

    **Examples 1a and 1b.** The lecture's formula has $h$ for $h^2$. Our column has 24 764 kN for the required stiffness,
    because this part of the lecture quotes a slightly larger $I_t$ than the catalogue.""",
    views.compare(published.figures("lecture_sheeting", "1a", "1b")),
    """**Example 1c.** The lecture counts two screws in each rib, which the 130·p rule does not allow. It also reads Table BB.1
    more cautiously: it asks for both restraints under any load, so it calls this purlin partly protected. Under uplift the
    two readings agree.""",
    views.compare(published.figures("lecture_sheeting", "1c C_D", "1c required")),
    "**Example 1d.** To compare like with like, ours follows the lecture's own method here. So it differs from the chart above.",
    views.compare(published.figures("lecture_sheeting", "1d M_cr", "1d Φ", "1d χ", "1d resistance")),
    """**References.** Michałowski, T. (2025), *Metal Structures, Lecture X: Bracing systems*, Examples 1a to 1d. EN 1993-1-1:2005, 6.3.2 and Annex BB.2. EN 1993-1-3:2006, 10.1.""",
)
