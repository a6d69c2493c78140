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
