problem: {en: "Problem", ru: "Задача"}
solution: {en: "Solution", ru: "Решение"}
grids: {en: "Reference grids", ru: "Эталонные расчёты"}
closed_form: {en: "Analytic solution", ru: "Аналитическое решение"}
model_closed_form: {en: "The model problem in closed form", ru: "Аналитическое решение модельной задачи"}
"true": {en: "true", ru: "точное"}
model: {en: "model", ru: "модельная задача"}
part: {en: "part", ru: "часть"}
error: {en: "error / max |u|", ru: "погрешность / max |u|"}
at_time: {en: "u at t = {t}", ru: "u при t = {t}"}
before: {en: "left of the interface", ru: "слева от разрыва"}
after: {en: "right of the interface", ru: "справа от разрыва"}
bound: {en: "R({t})", ru: "R({t})"}
error_estimate:
  en: "The true solution's error is estimated at {error:.0e} of max |u|."
  ru: "Оценка погрешности точного решения: {error:.0e} от max |u|."
needs:
  en: "Doubling from 10 intervals, the scheme of {part} reaches the accuracy {accuracy:g} on {nx}."
  ru: "При удвоении сетки, начиная с 10 интервалов, схема части {part} достигает точности {accuracy:g} при числе интервалов {nx}."
needs_from:
  en: "Doubling from {first} intervals, the scheme of {part} reaches the accuracy {accuracy:g} on {nx}."
  ru: "При удвоении числа интервалов, начиная с {first}, схема части {part} достигает точности {accuracy:g} при числе интервалов {nx}."
never:
  en: "The scheme of {part} does not reach the accuracy {accuracy:g} on any grid that was tried."
  ru: "Схема части {part} не достигает точности {accuracy:g} ни на одной из опробованных сеток."
series:
  en: "u = v + Σ A exp(−λt) sin(μ(x − a)/l + φ), with a = {start:g} and l = {length:g}. R(t) bounds the remainder after n terms, at every x."
  ru: "u = v + Σ A exp(−λt) sin(μ(x − a)/l + φ), где a = {start:g} и l = {length:g}. R(t) — оценка остатка после n членов, верная при всех x."
saved: {en: "Saved {file}", ru: "Сохранён файл {file}"}
setting:
  en: "--set takes NAME=VALUE, such as --set T=2 or --set \"k=1+x^2\"; \"{setting}\" is not of that form."
  ru: "После --set нужно писать ИМЯ=ЗНАЧЕНИЕ, например --set T=2 или --set \"k=1+x^2\"; запись «{setting}» имеет другой вид."
one_format:
  en: "Choose one of --json and --csv."
  ru: "Выберите что-то одно: --json или --csv."
points:
  en: "The number of points must be from 2 to {most}."
  ru: "Число точек должно быть от 2 до {most}."
no_time:
  en: "{variant} is stationary, so it has no steps in time: leave out nt."
  ru: "Задача {variant} стационарна, шагов по времени в ней нет: не указывайте nt."
no_part:
  en: "{variant} has no part \"{part}\". Its parts are: {known}."
  ru: "В варианте {variant} нет части «{part}». Есть такие части: {known}."
too_coarse:
  en: "A grid needs at least {fewest} intervals in x and one step in t."
  ru: "В сетке должно быть не меньше {fewest} интервалов по x и хотя бы один шаг по t."
too_fine:
  en: "The grid nx = {nx}, nt = {nt} of {part} is too large: the limits are {cost} values and {steps} steps. Choose a smaller one with --nx and --nt, or another part with --part."
  ru: "Сетка nx = {nx}, nt = {nt} для части {part} слишком велика: допускается не более {cost} значений и {steps} шагов. Задайте сетку поменьше (--nx, --nt) или другую часть (--part)."
no_room:
  en: "With nx = {nx} the interface is too near an end for the scheme. Take more intervals."
  ru: "При nx = {nx} точка разрыва слишком близка к концу отрезка. Возьмите больше интервалов."
plot_format:
  en: "The name {file} does not say what to write. End it in one of: {known}."
  ru: "По имени {file} непонятно, в каком формате сохранять. Подойдут расширения: {known}."
not_smooth:
  en: "The solution has a kink or a jump that travels. Near it a scheme converges more slowly than its order says, or not at all, so compare schemes by their mean error. The estimate above is of the mean error too."
  ru: "По решению движется излом или разрыв. Рядом с ним схема сходится медленнее, чем обещает её порядок, или не сходится вовсе, поэтому сравнивайте схемы по средней погрешности. Оценка выше тоже относится к средней погрешности."
true_map: {en: "The true solution", ru: "Точное решение"}
no_y:
  en: "{variant} is posed on a segment, so it has no intervals in y: leave out ny."
  ru: "Задача {variant} поставлена на отрезке, интервалов по y в ней нет: не указывайте ny."
too_coarse_in_y:
  en: "A grid needs at least {fewest} intervals in y."
  ru: "В сетке должно быть не меньше {fewest} интервалов по y."
too_fine_on_rectangle:
  en: "The grid nx = {nx}, ny = {ny} of {part} is too large: the limits are {nodes} nodes, and {cost} values over all layers. Choose a smaller one with --nx, --ny and --nt."
  ru: "Сетка nx = {nx}, ny = {ny} для части {part} слишком велика: допускается не более {nodes} узлов и {cost} значений на всех слоях. Задайте сетку поменьше (--nx, --ny, --nt)."
