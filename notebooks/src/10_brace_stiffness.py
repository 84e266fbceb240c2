# %% [markdown]
# # 10 · How stiff must a brace be?
#
# **In January 1978 the roof of the Hartford Civic Center fell in, with nobody under it. Its top chords had braces. So why did they buckle?**

# %% tags=["fold", "opening"]
# Set-up, and the picture
import sympy as sp

from bracing_lib import eurocode, views
from bracing_lib import units as u
from bracing_lib.models import BracedStrut, RoofBracing, ideal_stiffness, nodal_loads
from bracing_lib.sections import section
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("10")
views.sketch("hartford")

# %% [markdown] tags=["predict"]
# There were several causes, and this was one. The design took each top chord as held every 4.57 m, but it was really free over 9.14 m.
# Twice the length leaves **a quarter** of the buckling force. A brace on a drawing is not yet a support: every real brace is a spring.
#
# This lesson goes beyond the lecture and the papers. It gives the idea behind lessons 02 to 04.
#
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
# ## Winter's model
#
# Where does the rise stop? George Winter found it with no differential equation. When the strut buckles in two half waves, it has
# no bending moment at the brace. So put a **hinge** there, and take the two halves, each $L_\mathrm{b}$ long, as rigid.
#
# Now move the hinge sideways by $\Delta$. The force $N$ pushes it further, and the spring, of stiffness $k$, pushes it back.

# %% tags=["fold"]
views.sketch("two links")

# %% [markdown]
# Each end takes half of the spring's force. For one link, the two moments about the hinge just balance when:

# %%
N, k, L_b, Delta, e_0 = sp.symbols("N k L_b Delta e_0", positive=True)
overturning = N * Delta
restoring = k * Delta / 2 * L_b
k_needed = sp.solve(overturning - restoring, k)[0]
sp.Eq(k, k_needed)

# %% [markdown] tags=["formula"]
# The strut can never carry more than $P_\mathrm{e}$, the Euler force between two supports. The spring that holds that force has the
# **ideal stiffness** $k_\mathrm{i}$. A softer one moves with the strut, and a stiffer one adds no strength.
#
# $$ P_\mathrm{e} = \frac{\pi^2 E I}{L_\mathrm{b}^2}, \qquad k_\mathrm{i} = \frac{2\,P_\mathrm{e}}{L_\mathrm{b}} $$

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A straight strut carries 600 kN. It has one brace, at its middle, and each half is 4 m long. By Winter's model, what is the least
# stiffness, in kN/m, that holds it?

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown]
# ## Several braces
#
# With more braces, neighbouring hinges can move opposite ways. The kinks are then sharper, so each spring is pushed harder.

# %% tags=["fold"]
views.sketch("zigzag")

# %% [markdown]
# Take two braces, which move by $+\Delta$ and $-\Delta$. At the first hinge, the slope changes from $\Delta/L_\mathrm{b}$ to $-2\Delta/L_\mathrm{b}$.
# The sideways push is $N$ times that change, and the spring must match it:

# %%
kink = Delta / L_b + 2 * Delta / L_b
k_for_two = sp.solve(N * kink - k * Delta, k)[0]
sp.Eq(k, k_for_two)

# %% [markdown]
# The factor has grown from 2 to 3. For $n$ braces it is $c_n = 2 + 2\cos\frac{\pi}{n+1}$, which never passes 4. So $k_\mathrm{i} = c_n P_\mathrm{e}/L_\mathrm{b}$.
#
# Does a real strut, which bends and has no hinges, agree? On the scales below, its section and its length make no difference.
# Every curve reaches $P_\mathrm{e}$ just at its own $k_\mathrm{i}$, which is $c_n$ on this scale.

# %% tags=["fold"]
I_z, bay = 400 * u.cm**4, 5 * u.m  # any strut will do
full = eurocode.euler_force(I_z, bay)
factors = [step / 20 for step in range(91)]
curves = {
    name: [BracedStrut((n + 1) * bay, I_z, n, c * full / bay).critical_force / full for c in factors]
    for n, name in {1: "1 brace: c_n = 2", 2: "2 braces: c_n = 3", 4: "4 braces: c_n = 3.62"}.items()
}
views.plot(factors, curves, "stiffness, as k·L_b / P_e", "Buckling force / P_e")

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A strut with $I$ = 616 cm⁴ has 3 braces, which divide it into lengths of 5 m. Take $E$ = 210 GPa.
# Find the ideal stiffness of each brace, in kN/m.

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown]
# ## A crooked strut needs strength too
#
# A straight strut puts no force into its brace. But no strut is straight. Let the hinge start $e_0$ off the line, with no force
# in the spring. Then $N$ has the lever $e_0 + \Delta$, while the spring's force is still $k\Delta$.

# %% tags=["fold"]
views.sketch("kinked links")

# %%
movement = sp.solve(N * (e_0 + Delta) - restoring, Delta)[0]
brace_force = sp.simplify(k * movement)
sp.Eq(sp.Symbol("F"), brace_force)

# %% [markdown] tags=["formula"]
# Divide the numerator and the denominator by $k L_\mathrm{b}$. What is left is the force in a rigid brace, magnified:
#
# $$ F = \frac{2 N e_0}{L_\mathrm{b}} \cdot \frac{1}{1 - r}, \qquad r = \frac{2N/L_\mathrm{b}}{k} = \frac{\text{stiffness needed}}{\text{stiffness provided}} $$
#
# At the ideal stiffness $r = 1$, and the force has no limit. So a brace must be stiffer than ideal, and a common rule is **twice** as stiff.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** The strut of exercise 1 carries 600 kN, and each half is 4 m long. It starts 8 mm off the line, and the brace has
# a stiffness of 400 kN/m. By Winter's model, what force, in kN, is in the brace?

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown] tags=["example"]
# ## Worked example

# %%
bar, length, braces = section("HEA 140"), 9 * u.m, 1
free = length / (braces + 1)  # between two supports

# %% tags=["fold"]
# Text
words = "one brace at its middle" if braces == 1 else f"{braces} braces, evenly spaced,"
views.prose(rf"""
A strut {bar.name} is {length / u.m:g} m long, with {words} against buckling about its weak axis. Find a brace that lets it reach its Euler force.
The Eurocode writes $N_\mathrm{{cr}}$ for our $P_\mathrm{{e}}$, and $L_\mathrm{{cr}}$ for our $L_\mathrm{{b}}$.
""")

# %%
P_e = views.show(eurocode.euler_force, bar.I_z, L_cr=free)
k_i = views.show(ideal_stiffness, P_e, L_b=free, n=braces)

# %%
rod, rod_length, steel = section("RD 10"), 6 * u.m, "S235"
k_bracing = 500 * u.kN / u.m
k_rod = eurocode.E * rod.A / rod_length
k_brace = 1 / (1 / k_rod + 1 / k_bracing)

# %% tags=["fold"]
# Text
views.prose(rf"""
Try a rod Ø{rod.h:g}, {rod_length / u.m:g} m long, to each side. Only one pulls, and its stiffness is $EA/l$ = {k_rod:.0f} kN/m. It is fixed to a bracing that gives way too,
with {k_bracing:g} kN/m. Springs **in series** add their flexibilities, so the softer one rules:

$$ \frac{{1}}{{k}} = \frac{{1}}{{k_\mathrm{{rod}}}} + \frac{{1}}{{k_\mathrm{{bracing}}}} = \frac{{1}}{{{k_rod:.0f}}} + \frac{{1}}{{{k_bracing:g}}}, \qquad k = {k_brace:.0f}\ \mathrm{{kN/m}} $$
""")

# %%
views.verdict("Stiffness, 2·k_i / provided", 2 * k_i, k_brace, "kN/m")

# %%
bow = length / 1000

# %% tags=["fold"]
# Text
r = k_i / k_brace
if r >= 1:
    words = "so the strut buckles before it reaches its Euler force, and the brace's force has no limit."
elif braces == 1:
    words = f"""Winter's links give {2 * P_e * bow / free / (1 - r) / u.kN:.2f} kN.
A real strut also bends between its supports, which adds a third to Winter's value."""
else:
    words = "we take the brace that carries the most."
views.prose(rf"""
Now its strength, for a strut with a bow $e_0$ = {bow:g} mm, or $L_\mathrm{{b}}/{free / bow:.4g}$.
Here $r$ = {k_i:.0f}/{k_brace:.0f}, and {words} We check the rod at its thread.
""")

# %%
strut = BracedStrut(length, bar.I_z, braces, stiffness=k_brace)
F = max(abs(strut.brace_forces(P_e, e_0=bow))) if k_brace > k_i else float("inf")
f_y, f_u = eurocode.strengths(steel, t=rod.h)
F_t_Rd = views.show(eurocode.thread_resistance, eurocode.stress_area(eurocode.thread_size(rod.h)), f_u)
views.verdict("Strength of the rod", F, F_t_Rd)

# %% tags=["fold"]
# Text
strength = "has strength to spare" if F_t_Rd >= F else "is too weak"
if k_brace < 2 * k_i:
    stiffness = "is too soft"
elif k_brace < 3 * k_i:
    stiffness = "has little stiffness to spare"
else:
    stiffness = "has plenty of stiffness"
views.prose(rf"""
The brace {strength}, and {stiffness}. A real strut usually yields before it reaches $P_\mathrm{{e}}$, so check it too,
with the buckling length $L_\mathrm{{b}}$, as in [lesson 01](01_why_bracing.ipynb).
""")

# %% [markdown]
# ### Where "1 %" comes from
#
# Here is the force in a single brace at $N = P_\mathrm{e}$, for the usual bow of $L_\mathrm{b}/500$.

# %% tags=["fold"]
shares, k_one = [], ideal_stiffness(P_e, free, n=1)
for name, times in {"1.25·k_i": 1.25, "2·k_i": 2, "10·k_i": 10, "rigid": 1e9}.items():
    (real,) = BracedStrut(2 * free, bar.I_z, 1, times * k_one).brace_forces(P_e, e_0=free / 500)
    shares.append((name, 100 * (2 / 500) / (1 - 1 / times), 100 * real / P_e))
views.table(["Stiffness", "Winter's links [% of N]", "Real strut [% of N]"], shares)

# %% [markdown] tags=["explore"]
# At twice the ideal stiffness, the brace carries about **1 %** of the strut's force. That is the familiar rule, and the Eurocode's force at a
# splice ([lesson 03](03_stabilising_force.ipynb)) has the same size. It holds only for a brace that is stiff enough.
#
# ## Explore

# %% tags=["fold"]
explorers.brace_stiffness().with_goals()

# %% [markdown]
# ## One idea in three lessons
#
# A roof bracing or a roof sheet is a spring too. It gives way mostly in **shear**, as the panel below does. A shear force $V$ turns it through the small angle $V/S$,
# so its *shear stiffness* $S$ is a force.

# %% tags=["fold"]
views.sketch("shear panel")

# %% [markdown]
# The strut beside the panel leans by that same angle, and so pushes sideways with $N\,V/S$. Every force $V$ comes back, multiplied by
#
# $$ r = \frac{N}{S} $$
#
# You have met this three times.
#
# - **In this lesson,** the spring acts like one such panel on each side of the hinge, with $S = k L_\mathrm{b}/2$.
# - **In [lesson 04](04_wind_and_imperfection.ipynb),** $N$ is the force in all the top chords. A uniform load $q$ bends the bracing by $q L^2/(8S)$, which gives its $S$.
#   That lesson's **feedback** is this very $r$.
# - **In [lesson 02](02_corrugated_sheeting.ipynb),** $N$ is the force in the purlin's compressed flange. The **required** $S$ is a rule like $k \ge 2 k_\mathrm{i}$:
#   a stiffness from which the flange counts as held.

# %% tags=["fold"]
span, panels, spacing, chords, diagonal = 22.2 * u.m, 6, 6 * u.m, 6.5, section("RD 25")
roof = RoofBracing(span, panels, spacing, section("CHS 108x10").A, section("IPE 270").A, diagonal.A)
S_roof = span**2 / (8 * roof.solve(nodal_loads(1.0 * span, panels)).bow)
N_chords = chords * 302.157 * u.kN

purlin = section("IPE 300")
S_req = eurocode.required_shear_stiffness(purlin.I_w, purlin.I_t, purlin.I_z, purlin.h, spacing)
N_flange = eurocode.flange_force(purlin.W_pl_y * 235 * u.MPa, purlin.h)

cases = {
    "this lesson: a strut, with k = 2·k_i": (P_e, 2 * k_one * free / 2),
    f"lesson 04: top chords, with rods Ø{diagonal.h:g}": (N_chords, S_roof),
    f"lesson 02: a purlin {purlin.name} at its plastic moment, with S_req": (N_flange, S_req),
}
views.table(
    ["What is held", "N [kN]", "S [kN]", "r = N/S", "Forces grow by"],
    [
        (name, held / u.kN, S / u.kN, f"{held / S:.3f}", f"{100 / (1 - held / S) - 100:.0f} %")
        for name, (held, S) in cases.items()
    ],
)

# %% tags=["fold"]
# Text
views.prose(f"""
The three differ only in how small they keep $r$. Winter's rule accepts a half, and designs for the doubled force. Lesson 04 works $r$ out,
and designs for whatever it gives. Lesson 02 asks for so much stiffness, about {S_req / N_flange:.0f} times the flange's force, that the movement may be forgotten.
""")

# %% [markdown] tags=["exercise"]
# ## Design
#
# **Exercise 4 (design).** A strut carries 1500 kN, with one brace at its middle. Each half is 3 m long. The brace is a rod 12 m long to each side, fixed
# to a rigid wall. Take $E$ = 210 GPa. What diameter, in mm, makes it twice as stiff as Winter's model needs for this force?

# %% tags=["fold"]
lesson.exercise(4)

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - A brace needs **stiffness and strength**. Check both.
# - At the ideal stiffness, $2$ to $4$ times $P_\mathrm{e}/L_\mathrm{b}$, a straight strut buckles between its braces. More gains no strength.
# - A crooked strut magnifies its brace's force by $1/(1 - r)$. Give twice the ideal stiffness, and design the brace for 1 % of $N$.
# - Count everything that gives way between the strut and the ground: the softest part rules.

# %% tags=["fold", "sources"]
views.folded(
    "The sources and this lesson",
    """The lecture and the three papers do not treat a single brace, and EN 1993-1-1 gives no stiffness for one. Yura prints 0.8 % for Winter's links at twice the
    ideal stiffness, 0.44 % at ten times, and 0.4 % for a rigid brace, as in our table. The third more for a real strut is our own calculation.
    The American specification, AISC 360 (Appendix 6), asks for 1 % and for 8·N/(0.75·L_b): twice the ideal stiffness for many braces, with a safety factor.
    We took the facts on Hartford from two case studies that follow Martin and Delatte, and not from their paper itself.""",
    """**References.** Winter, G. (1960), Lateral bracing of columns and beams. Timoshenko, S. and Gere, J. (1961), *Theory of Elastic Stability*.
    Yura, J. (2001), Fundamentals of beam bracing. Martin, R. and Delatte, N. (2001), on the collapse at Hartford.""",
)
