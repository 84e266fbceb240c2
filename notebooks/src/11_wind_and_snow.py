# %% [markdown]
# # 11 · Wind and snow
#
# **A map gives your site a wind speed and a load of snow. What do they do to each part of this hall?**

# %% tags=["fold", "opening"]
# Set-up, and the picture
from dataclasses import replace

import sympy as sp

from bracing_lib import eurocode, views
from bracing_lib import units as u
from bracing_lib.models import Site, check_hall, example_hall
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("11")
any_site = Site(terrain="II", wind_speed=25, snow=1 * u.kPa)  # the zones follow from the hall's shape alone
views.wind_zones(replace(example_hall(), site=any_site))

# %% [markdown] tags=["predict"]
# The wind pushes on one wall, which is green, and **sucks** on everything else, which is purple. Each letter names a zone, and its number says how hard.
#
# The other lessons hand you design pressures, but a real project starts from a site. So this lesson goes beyond the lecture and the papers.
# It covers wind **along** the hall, which is what the bracing carries.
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
# ## From a speed to a pressure
#
# Air has mass, with a density $\rho$ of 1.25 kg/m³. To stop a tube of it, the pressure $q$ must do work equal to the air's kinetic energy.

# %% tags=["fold"]
views.sketch("stream")

# %%
rho, v, A, t, q, I_v = sp.symbols("rho v A t q I_v", positive=True)
mass = rho * A * v * t
pressure = sp.solve(q * A * v * t - mass * v**2 / 2, q)[0]
sp.Eq(q, pressure)

# %% [markdown]
# The map's **basic wind speed** $v_\mathrm{b}$ is a mean over ten minutes, 10 m above open fields. It gives the basic pressure $q_\mathrm{b}$. Your hall differs in two ways.
#
# - **The ground slows the wind.** At a height $z$, the mean speed is $c_\mathrm{r}\,v_\mathrm{b}$, with $c_\mathrm{r} = k_\mathrm{r}\ln(z/z_0)$. The table below has $z_0$ and $k_\mathrm{r}$.
# - **A gust is faster than the mean,** by the factor $1 + 3.5\,I_\mathrm{v}$, where $I_\mathrm{v} = 1/\ln(z/z_0)$ is the *turbulence*. Pressure goes with the speed squared:

# %%
in_a_gust = sp.expand((1 + sp.Rational(7, 2) * I_v) ** 2)
sp.Eq(sp.Symbol("q_gust") / sp.Symbol("q_mean"), in_a_gust)

# %% [markdown] tags=["formula"]
# The Eurocode drops the term in $I_\mathrm{v}^2$. That leaves the **peak velocity pressure**, which a hall takes at the height of its ridge:
#
# $$ q_\mathrm{p} = (1 + 7 I_\mathrm{v})\,c_\mathrm{r}^2\,q_\mathrm{b}, \qquad q_\mathrm{b} = \frac{\rho\,v_\mathrm{b}^2}{2} $$

# %%
v_b = 26  # m/s
terrain = "III"
s_k = 0.9 * u.kPa
site = Site(terrain=terrain, wind_speed=v_b, snow=s_k)
hall = replace(example_hall(), site=site, roofing_weight=0.25 * u.kPa)

# %% tags=["fold"]
# Text
views.prose(rf"""
Our site has $v_\mathrm{{b}}$ = {v_b:g} m/s and {s_k / u.kPa:g} kPa of snow, in terrain {terrain} ({eurocode.TERRAINS[terrain]}).
The rest of this lesson follows from these inputs. Here is its peak pressure at each height:
""")

# %% tags=["fold"]
h_ridge = hall.height + hall.rise
views.wind_profile(site, hall.height, h_ridge)

# %% [markdown]
# Below a least height $z_\mathrm{min}$ the curve stays constant. The same weather gives very different pressures on other ground:

# %% tags=["fold"]
rows = []
for ground, words in eurocode.TERRAINS.items():
    shown = views.hand_calculation(eurocode.peak_velocity_pressure, v_b, h_ridge, ground)
    value = {line.name: line.value for line in shown.lines}
    lengths = (f"{value[name] / u.m:g}" for name in ("z_0", "z_min"))
    rows.append((f"{ground}: {words}", *lengths, value["k_r"], value["q_p"] / u.kPa))
views.table(["Terrain", "z_0 [m]", "z_min [m]", "k_r", "q_p at our ridge [kPa]"], rows)

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A hall with its ridge at 9 m stands in open fields, where $z_0$ = 0.05 m and $k_\mathrm{r}$ = 0.19. The basic wind speed is 24 m/s,
# and $\rho$ = 1.25 kg/m³. Find $q_\mathrm{p}$, in kPa.

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown]
# ## Outside and inside
#
# Each zone of the cladding gets $c_\mathrm{pe}\,q_\mathrm{p}$ from outside. The coefficient $c_\mathrm{pe}$ is positive for a push, and negative for suction.
# The flow breaks away at the windward edge, so the suction is worst there. The zones are measured with $e$, the smaller of the hall's width $b$ and twice its height.

# %% tags=["fold"]
views.sketch("roof zones")

# %% tags=["fold"]
pitches = {"below 5°": 0, "5°": 5, "15°": 15, "30°": 30}
views.table(
    ["c_pe for a pitch of", "F", "G", "H", "I"],
    [(name, *eurocode.roof_coefficients(pitch * u.deg).values()) for name, pitch in pitches.items()],
    digits=2,
)

# %% [markdown]
# Below 5° a roof counts as flat, and its zone I may also **press**, with +0.2. On a long, low hall the windward gable, zone D, has +0.7, and the far gable, zone E, has −0.3. Zones A to C are on the side walls.
#
# The air inside has a pressure too, $c_\mathrm{pi}\,q_\mathrm{p}$. A roof or a wall feels only the difference, $(c_\mathrm{pe} - c_\mathrm{pi})\,q_\mathrm{p}$.
#
# - With the doors closed, air leaks in and out through many gaps. Take the worse of $c_\mathrm{pi}$ = +0.2 and −0.3.
# - With one large opening, the inside follows the outside there: $c_\mathrm{pi} = 0.9\,c_\mathrm{pe}$. If you are sure that the door is shut in a storm, the open door is an accidental case, with lower factors.
#
# The factor 0.9 needs a door at least 3 times as large as all the other openings together. That *ratio* is in the Eurocode's formula:

# %%
zones = hall.wind_zones
c_pi_open = views.show(eurocode.inside_coefficient, c_pe=zones.c_pe["D"])

# %% [markdown]
# For the **design** uplift, multiply the wind by 1.5. Then take off the roof's weight $g_\mathrm{k}$, with a factor of only 1.0, because it helps.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A roof weighs 0.4 kPa, and $q_\mathrm{p}$ = 0.8 kPa. Its zone H has $c_\mathrm{pe}$ = −0.6. A big door stands open in the windward gable, where $c_\mathrm{pe}$ = 0.7.
# Treat this as a normal case, not an accidental one. Find the design net uplift on zone H, in kPa.

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown]
# ## Snow, and loads together
#
# The map gives the snow on the ground, $s_\mathrm{k}$. Some blows off a roof, so with a pitch of up to 30° the roof has $s = 0.8\,s_\mathrm{k}$.
#
# The deepest snow and the worst storm do not come on the same day. So let each **lead** in turn, with the factor 1.5. The other comes
# with $1.5\,\psi_0$, where $\psi_0$ is 0.6 for wind and 0.5 for snow (0.7 above 1000 m). The weight is always there. Leave out any snow or wind that would help.

# %% [markdown] tags=["formula"]
# For the weight $G$, the snow $S$ and the wind $W$, a hall has three combinations:
#
# $$ 1.35\,G + 1.5\,S + 0.9\,W, \qquad 1.35\,G + 1.5\,W + 0.75\,S, \qquad 1.0\,G + 1.5\,W $$

# %% [markdown] tags=["exercise"]
# **Exercise 3.** A flat roof weighs 0.5 kPa, on a low site with $s_\mathrm{k}$ = 1.2 kPa. The wind can press it down with a characteristic 0.3 kPa.
# Find the largest design load on the roof, in kPa.

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown] tags=["example"]
# ## Worked example

# %% tags=["fold"]
# Text
views.prose(f"""
Take the hall of the first picture, on our site. It is {zones.span / u.m:g} m wide, {zones.length / u.m:g} m long and {h_ridge / u.m:g} m to the ridge,
with a pitch of {zones.pitch / u.deg:.1f}°. The wind's speed is {v_b:g} m/s, in terrain {terrain}.
""")

# %% [markdown]
# First the wind. The terrain is compared with open fields, whose roughness is $z_{0,\mathrm{II}}$, and $c_\mathrm{e}$ is short for $(1 + 7 I_\mathrm{v})\,c_\mathrm{r}^2$.

# %%
q_p = views.show(eurocode.peak_velocity_pressure, v_b, z=h_ridge, terrain=terrain)

# %% tags=["fold"]
# Text
g_k = hall.site_loads.weight
views.prose(rf"""
Next come the snow, and the wind that presses the roof down: {zones.most_pressing:+g} on zone I, with suction inside.
The roofing, purlins and trusses weigh {g_k / u.kPa:.2f} kPa.
For the snow, $\mu_1$ is the 0.8 from above. $C_\mathrm{{e}}$ and $C_\mathrm{{t}}$ are 1, unless the site is very open or the roof is warm.
""")

# %%
s = views.show(eurocode.snow_load, s_k)

# %% tags=["fold"]
w_down = views.show(eurocode.net_pressure, q_p, c_pe=zones.most_pressing, c_pi=-0.3)

# %% [markdown]
# Now the combinations, first with the snow leading, and then with the wind. The leading load is $q_{\mathrm{k},1}$, and $\gamma$ is a load's partial factor.

# %%
snow_leading = views.show(eurocode.combined_load, g_k, q_k_1=s, q_k_2=w_down, psi_0=site.psi_0("wind"))
wind_leading = views.show(eurocode.combined_load, g_k, q_k_1=w_down, q_k_2=s, psi_0=site.psi_0("snow"))

# %% tags=["fold"]
# Text
PRESSURE_INSIDE = 0.2  # the Eurocode's value
suction = -zones.c_pe["H"]
w_up = eurocode.net_uplift(1.5 * q_p, g_k, c_pe=suction, c_pi=PRESSURE_INSIDE)
remarks = []
if w_up <= 0:
    remarks.append("The result is not positive, so zone H is too heavy to lift.")
if round(hall.site_loads.uplift() / u.kPa, 2) != round(w_up / u.kPa, 2):
    remarks.append("The table below has another value, because a frame at the windward edge is worse here.")
views.prose(rf"""
The third is the uplift on zone H, with the doors closed. The wind gives
$(c_\mathrm{{pe}} - c_\mathrm{{pi}})\,q_\mathrm{{p}} = (-{suction:g} - {PRESSURE_INSIDE:g})\,q_\mathrm{{p}}$, where the minus sign means upwards:

$$ w_\mathrm{{up}} = 1.5 \cdot {suction + PRESSURE_INSIDE:g} \cdot {q_p / u.kPa:.3f} - 1.0 \cdot {g_k / u.kPa:.2f} = {w_up / u.kPa:.2f}\ \mathrm{{kPa}} $$

{" ".join(remarks)}
""")

# %% [markdown]
# ### Which one governs which member?
#
# You cannot pick one combination for the whole hall. Here the checker of [lesson 09](09_your_own_hall.ipynb) tries all three on every member.

# %% tags=["fold"]
views.combination_table(hall)

# %% [markdown]
# Snow usually decides what carries the roof. Wind usually decides the roof and wall diagonals, which still have to hold
# the bowed chords under half of the snow. Uplift can decide the bottom chord, which it turns from a tie into a long strut.

# %%
stronger = replace(hall, web_members="SHS 80x80x6.3", roof_diagonal="RD 22")

# %% tags=["fold"]
# Text
failing = [[row for row in check_hall(each) if row.verdict == "fails"] for each in (hall, stronger)]
words = "so it needs a change" if failing[0] else "and no check fails. Other members may do too"
views.prose(f"""
This hall passed in lesson 09, with {example_hall().roof_load / u.kPa:.2f} kPa on its roof.
This site gives it {hall.roof_load / u.kPa:.2f} kPa, {words}:
""")

# %% tags=["fold"]
names = "as it was", f"with web members {stronger.web_members} and roof diagonals {stronger.roof_diagonal}"
rows = []
for name, found in zip(names, failing):
    members = [f"{row.member}, at {row.check.utilisation:.3f}" for row in found]
    rows.append((name, "; ".join(members) or "nothing ✓"))
views.table(["The hall", "What fails"], rows)

# %% tags=["fold"]
# Text
if failing[1]:
    words = "These members are not enough for this site. Choose others for `stronger`, above."
else:
    words = "With these members, no check fails."
views.prose(words)

# %% [markdown]
# ### Your own country
#
# Each country has a **national annex**, with its own maps and some of its own formulas. The workbook has Poland's. Give it the zones and the altitude, in place of a speed and a load:

# %%
sites = {
    "lowland": Site(terrain=terrain, annex="PL", wind_zone="1", snow_zone="2", altitude=100 * u.m),
    "coast": Site(terrain=terrain, annex="PL", wind_zone="2", snow_zone="3", altitude=10 * u.m),
    "mountains": Site(terrain=terrain, annex="PL", wind_zone="3", snow_zone="5", altitude=850 * u.m),
}
views.table(
    ["Site", "v_b [m/s]", "q_p at our ridge [kPa]", "s_k [kPa]"],
    [(name, each.v_b, each.peak_pressure(h_ridge) / u.kPa, each.s_k / u.kPa) for name, each in sites.items()],
)

# %% tags=["fold"]
# Text
coast = sites["coast"]
recommended = eurocode.peak_velocity_pressure(coast.v_b, h_ridge, terrain)
views.prose(f"""
For the coast's speed, the formula of this lesson gives {recommended / u.kPa:.3f} kPa. The table has
{coast.peak_pressure(h_ridge) / u.kPa:.3f} kPa, because the Polish annex has its own profile.
""")

# %% [markdown] tags=["explore"]
# To check your own hall on a site, open the
# [design studio](design_studio.ipynb).
#
# > **Not covered:** wind across the hall, which usually decides the columns; drifted snow; hills and cliffs; and a pitch over 30°.
#
# ## Explore

# %% tags=["fold"]
explorers.wind_and_snow().with_goals()

# %% [markdown] tags=["exercise"]
# ## Design
#
# **Exercise 4 (design).** You want a roof that never lifts. Here $q_\mathrm{p}$ = 0.6 kPa, zone H has $c_\mathrm{pe}$ = −0.7, and the doors are closed, so $c_\mathrm{pi}$ = 0.2.
# The purlins and trusses weigh 0.2 kPa. What must the roofing weigh, in kPa, to bring the design net uplift on zone H to zero?

# %% tags=["fold"]
lesson.exercise(4)

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - Pressure goes with the **square** of the wind's speed. Height, terrain and gusts turn $q_\mathrm{b}$ into $q_\mathrm{p}$.
# - Wind mostly **sucks**, and hardest at the windward edge. The inside counts too, and an open door can double the net uplift.
# - Let each load lead in turn. Weight that helps gets the factor 1.0.
# - Different combinations govern different members, so check all three.

# %% tags=["fold", "sources"]
views.folded(
    "The sources and this lesson",
    """We compare with the worked examples of *Steel Buildings in Europe*, Single-Storey Steel Buildings, Part 3, Appendices A and B:
    a hall of 32 × 60 m, 8 m high, in terrain III, with 26 m/s and 0.65 kPa of snow. Its q_p is a little lower because it rounds each step.""",
    views.table(
        ["Figure", "Printed", "Ours"],
        [
            ("q_b [kPa]", "0.4225", eurocode.basic_velocity_pressure(26) / u.kPa),
            ("c_e", "1.56", eurocode.exposure_factor(8 * u.m, "III")),
            ("q_p [kPa]", "0.659", eurocode.peak_velocity_pressure(26, 8 * u.m, "III") / u.kPa),
            ("snow on the roof [kPa]", "0.52", eurocode.snow_load(0.65 * u.kPa) / u.kPa),
        ],
        digits=4,
    ),
    """The Polish values were taken second-hand, and its profile from one source. Check them against the annex before you rely on them.
    We do not take the 15 % that 7.2.2(3) allows off the two gables' sum.""",
    """**References.** EN 1991-1-4:2005, sections 4, 5 and 7.2. EN 1991-1-3:2003, 5.2 and 5.3. EN 1990:2002, (6.10) and Table A1.1.""",
)
