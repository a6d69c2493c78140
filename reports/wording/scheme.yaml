explicit: {en: "the explicit scheme (forward Euler)", ru: "явная схема"}
implicit: {en: "the implicit scheme (backward Euler)", ru: "чисто неявная схема"}
crank-nicolson: {en: "Crank-Nicolson", ru: "схема Кранка — Николсон"}
weighted: {en: "the weighted scheme with σ = {weight}", ru: "схема с весом σ = {weight}"}
bdf2: {en: "the three-layer implicit scheme (BDF2)", ru: "трёхслойная неявная схема (BDF2)"}
richardson: {en: "Richardson's three-layer scheme", ru: "трёхслойная схема Ричардсона"}
dufort-frankel: {en: "the DuFort-Frankel scheme", ru: "схема Дюфорта — Франкела"}
closure: {en: "a {nodes}-point formula of {order} order", ru: "{nodes}-точечная формула {order} порядка"}
first_order: {en: "first", ru: "первого"}
second_order: {en: "second", ru: "второго"}
typed: {en: "the scheme that the sheet states", ru: "схема, выписанная в задании"}
cross: {en: "the explicit cross scheme", ru: "явная схема «крест»"}
implicit-wave: {en: "an implicit three-layer scheme", ru: "неявная трёхслойная схема"}
three-layer: {en: "the three-layer scheme with σ = {weight}", ru: "трёхслойная схема с весом σ = {weight}"}
upwind: {en: "the explicit upwind scheme", ru: "явная противопоточная схема («уголок»)"}
implicit-upwind: {en: "the implicit upwind scheme", ru: "неявная противопоточная схема («уголок»)"}
lax-friedrichs: {en: "the Lax–Friedrichs scheme", ru: "схема Лакса — Фридрихса"}
lax-wendroff: {en: "the Lax–Wendroff scheme", ru: "схема Лакса — Вендроффа"}
beam-warming: {en: "the Beam–Warming scheme", ru: "схема Бима — Уорминга"}
leapfrog: {en: "the leapfrog scheme", ru: "схема «чехарда»"}
box: {en: "the box scheme", ru: "схема «прямоугольник»"}
