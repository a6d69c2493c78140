# `gridmark analyze`.

title: {en: "Analysis of a difference scheme", ru: "Исследование разностной схемы"}
subtitle: {en: "{id} · {title} · {parts}", ru: "{id} · {title} · {parts}"}
of_part: {en: "{part} · {title}", ru: "{part} · {title}"}
problem: {en: "The problem", ru: "Задача"}
error_of: {en: "{row}: truncation error", ru: "{row}: погрешность аппроксимации"}
orders: {en: "Order of the scheme", ru: "Порядок схемы"}
fourier: {en: "Stability by Fourier modes", ru: "Спектральный признак устойчивости"}
maximum: {en: "Maximum principle", ru: "Принцип максимума"}
on_grid: {en: "Stability on a grid", ru: "Устойчивость на конкретной сетке"}
sweep: {en: "Stability of the sweep", ru: "Устойчивость прогонки"}

inferred:
  en: "This is the equation that the scheme approaches as the steps shrink. To hold the scheme against another, give that with --pde."
  ru: "К этому уравнению схема стремится при измельчении сетки. Чтобы сравнить её с другим уравнением, задайте его параметром --pde."
no_ends:
  en: "No ends were given (--left, --right), so the grid is taken as periodic."
  ru: "Граничные уравнения (--left, --right) не заданы, поэтому сетка считается периодической."
one_end:
  en: "One end was given, so u = 0 is taken at the other."
  ru: "Задана одна граница, поэтому на другой принято u = 0."
units:
  en: "Constants are taken as positive. Where numbers are shown, these equal 1: {names}."
  ru: "Постоянные считаются положительными. В числовых примерах равны 1: {names}."
put_mode:
  en: "Leave out the data and put one Fourier mode into the interior equation. Each step multiplies it by λ."
  ru: "Отбросим правую часть и подставим во внутреннее уравнение одну гармонику. За каждый шаг она умножается на λ."
frozen:
  en: "Freeze the coefficients, and leave out the terms of lower order: they change |λ| by O(τ) only, which stability allows."
  ru: "Заморозим коэффициенты и отбросим младшие члены: они меняют |λ| лишь на O(τ), а это устойчивости не нарушает."
lower_terms:
  en: "With the terms of lower order kept, no mode grows at all when:"
  ru: "Если младшие члены оставить, то ни одна гармоника не растёт при условии:"
weights:
  en: "Solve the equation for the new value at its node. If no other value then has a negative weight, the maximum cannot grow: that suffices for stability in the maximum norm."
  ru: "Выразим из уравнения новое значение в узле. Если веса всех остальных значений неотрицательны, максимум расти не может: этого достаточно для устойчивости в равномерной норме."
grid:
  en: "These numbers are for {nx} intervals, h = {h}."
  ru: "Число отрезков сетки: {nx}, h = {h}."
criterion: {en: "Criterion", ru: "Признак"}
limit: {en: "Largest stable τ", ru: "Наибольший устойчивый τ"}
by_modes: {en: "Fourier modes, at the worst point", ru: "Спектральный, в худшей точке"}
by_matrix: {en: "The step matrix, with the ends", ru: "По матрице перехода с учётом границ"}
growing:
  en: "The spectral radius exceeds 1 by O(τ) because the problem itself has growing solutions. That is no instability."
  ru: "Спектральный радиус больше 1 на O(τ), потому что растущие решения есть у самой задачи. Это не неустойчивость."
no_numbers:
  en: "With these values of the constants, a coefficient is infinite on the grid or the diffusion vanishes. For numbers, give other values with --set, or the ends with --left and --right."
  ru: "При таких значениях постоянных один из коэффициентов на сетке бесконечен или диффузия исчезает. Чтобы получить числа, задайте другие значения (--set) или границы (--left, --right)."

too_large:
  en: "Multiplied out, the equation has too many terms. Give its long coefficients one-letter names."
  ru: "После раскрытия скобок в уравнении слишком много слагаемых. Обозначьте длинные коэффициенты буквами."
two_meanings:
  en: "“{name}” is used with different numbers of arguments. Write it the same way throughout."
  ru: "«{name}» встречается с разным числом аргументов. Записывайте эту функцию везде одинаково."
one_format:
  en: "Choose one of --json and --latex."
  ru: "Выберите что-то одно: --json или --latex."
only_for_variant:
  en: "--part and --closure go with a variant. For a typed scheme, give its ends with --left and --right."
  ru: "Параметры --part и --closure относятся к варианту. Для своей схемы задайте границы параметрами --left и --right."
only_for_typed:
  en: "--left, --right, --pde and the conditions go with a typed scheme. For a variant, choose the ends with --closure."
  ru: "Параметры --left, --right, --pde и граничные условия относятся к схеме, заданной уравнением. Для варианта выберите границы параметром --closure."
no_part:
  en: "{id} has no part “{part}”. Its parts are: {known}."
  ru: "В варианте {id} нет части «{part}». Есть такие: {known}."
no_closure:
  en: "There is no closure “{closure}”. Choose from: {known}."
  ru: "Аппроксимации границы «{closure}» нет. Выберите одну из этих: {known}."
intervals:
  en: "Give a number of intervals from {least} to {most}."
  ru: "Задайте число отрезков от {least} до {most}."
step:
  en: "A time step must be a positive number."
  ru: "Шаг по времени должен быть положительным числом."
too_long:
  en: "An equation may have at most {limit} characters. Shorten it, or name its parts with --set."
  ru: "В уравнении может быть не больше {limit} знаков. Сократите его или обозначьте его части буквами с помощью --set."
not_settable:
  en: "“{name}” cannot be set: it is not a constant or a function of these equations. For the steps use --nx and --tau."
  ru: "Задать «{name}» нельзя: такой постоянной или функции в уравнениях нет. Шаги задаются параметрами --nx и --tau."
indices:
  en: "Write every value of the grid function with the same letters and whole shifts: u[i+1,j] and u[i,j+1], or u[i+1] in a stationary scheme."
  ru: "Записывайте все значения сеточной функции с одними и теми же буквами и целыми сдвигами: u[i+1,j] и u[i,j+1], а в стационарной схеме u[i+1]."
right_index:
  en: "At the right end, count nodes from N: {name}[N], {name}[N-1]."
  ru: "На правой границе отсчитывайте узлы от N: {name}[N], {name}[N-1]."
stray_index:
  en: "The index “{name}” stands outside square brackets. Write x and t for the node's coordinates, and give a constant another name."
  ru: "Индекс «{name}» стоит вне квадратных скобок. Координаты узла обозначаются x и t, а постоянной дайте другое имя."
not_equation:
  en: "“{text}” is not one equation. Write two sides with = between them."
  ru: "«{text}» — не уравнение. Напишите две части и один знак = между ними."
not_linear:
  en: "The equation is not linear in {name}. Only linear schemes can be analysed."
  ru: "Уравнение нелинейно по {name}. Исследовать можно только линейные схемы."
no_unknown:
  en: "No value of {name} is left in “{text}”. Write its values with square brackets, as in the interior equation."
  ru: "В уравнении «{text}» не остаётся значений {name}. Записывайте их с квадратными скобками, как во внутреннем уравнении."
no_expansion:
  en: "The equation cannot be expanded in whole powers of h and tau. Look for a root of a step, or a division by zero."
  ru: "Уравнение не раскладывается по целым степеням h и tau. Проверьте, нет ли в нём корня из шага или деления на ноль."
too_wide:
  en: "The stencil is too large: it may reach {reach} nodes either way and span {layers} layers."
  ru: "Шаблон слишком велик: допускается до {reach} узлов в каждую сторону и до {layers} слоёв."
ghosts:
  en: "Only one value outside the grid, at the next node, can be eliminated from an end's equation. Eliminate the others by hand."
  ru: "Из граничного уравнения можно исключить только одно значение вне сетки, в ближайшем узле. Остальные исключите сами."
condition_alone:
  en: "--{side}-condition says what --{side} approximates. Give that difference equation too."
  ru: "Параметр --{side}-condition говорит, что приближает уравнение из --{side}. Задайте и это разностное уравнение."
no_equation:
  en: "The scheme does not approach an equation m*u_tt + c*u_t = (k*u_x)_x + b*u_x - q*u + f, or its stationary form. Check the signs and the powers of the steps, or say what it should approximate with --pde."
  ru: "Схема не стремится ни к уравнению вида m*u_tt + c*u_t = (k*u_x)_x + b*u_x - q*u + f, ни к его стационарной форме. Проверьте знаки и степени шагов или укажите параметром --pde, что она должна приближать."
no_space_term:
  en: "The equation has no derivative in x with a finite coefficient. If a letter in the scheme stands for a ratio of the steps, say so: --set \"r=a^2*tau/h^2\". If a power of h may be wrong, give the equation with --pde."
  ru: "В уравнении нет производной по x с конечным коэффициентом. Если буква в схеме обозначает отношение шагов, укажите это: --set \"r=a^2*tau/h^2\". Если степень h может быть неверной, задайте уравнение параметром --pde."
other_equation:
  en: "--pde takes a linear equation in u, u_x, u_xx and, if the scheme has layers, u_t and u_tt, such as u_t = (k(x)*u_x)_x + f(x,t)."
  ru: "В --pde нужно линейное уравнение относительно u, u_x, u_xx, а для схемы со слоями также u_t и u_tt, например u_t = (k(x)*u_x)_x + f(x,t)."
no_condition:
  en: "The equation in --{side} does not approach a condition on u and u_x. Check it, or say what it should approximate with --{side}-condition."
  ru: "Уравнение из --{side} не стремится к условию на u и u_x. Проверьте его или укажите параметром --{side}-condition, что оно должно приближать."
other_condition:
  en: "--{side}-condition takes a linear condition on u and u_x, such as u_x + 2*u = g(t)."
  ru: "В --{side}-condition нужно линейное условие на u и u_x, например u_x + 2*u = g(t)."
one_sided_matrix:
  en: "The Fourier limit is the one to keep. Beyond it errors grow as they cross the grid, even while the eigenvalues stay below 1."
  ru: "Соблюдать нужно спектральное ограничение. За его пределами ошибки растут, пока проходят через сетку, даже если собственные значения меньше 1."
option_for_variant:
  en: "--option goes with a variant whose parts have options."
  ru: "Параметр --option относится к варианту, у частей которого есть параметры выбора."

stages: {en: "The stages of a step", ru: "Этапы одного шага"}
iterations: {en: "Convergence of the iterations", ru: "Сходимость итераций"}
grid_on_rectangle:
  en: "These numbers are for {nx} by {ny} intervals, hx = {h} and hy = {hy}."
  ru: "Числа приведены для сетки из {nx} на {ny} интервалов, hx = {h}; hy = {hy}."
no_sides:
  en: "The interior nodes alone are analysed."
  ru: "Исследуются только внутренние узлы."
sides_of_variant:
  en: "On a rectangle only the interior equation can be typed. To analyse the sides, state the problem in an assignment file and give its variant."
  ru: "Для прямоугольника можно ввести только уравнение во внутренних узлах. Чтобы исследовать границы, опишите задачу в файле задания и укажите вариант."
indices_on_rectangle:
  en: "Write every value of the grid function with the same letters and whole shifts, such as u[i+1,j,n] and u[i,j,n+1]. A split scheme with u[i,j,n+1/2] is two equations, with ; between them."
  ru: "Записывайте все значения сеточной функции с одними и теми же буквами и целыми сдвигами, например u[i+1,j,n] и u[i,j,n+1]. Схема расщепления с u[i,j,n+1/2] — это два уравнения через точку с запятой."
stage_layers:
  en: "A split scheme is two equations with ; between them. The first leads from the layer n to n+1/2, and the second from n+1/2 to n+1."
  ru: "Схема расщепления — это два уравнения через точку с запятой. Первое ведёт со слоя n на слой n+1/2, второе — со слоя n+1/2 на слой n+1."
half_layer_stays:
  en: "The half layer cannot be eliminated: both stages must hold it, under operators that commute."
  ru: "Промежуточный слой исключить не удаётся: он должен входить в оба этапа, причём под перестановочными операторами."
needs_hy:
  en: "On a rectangle the two steps need names of their own: write hx and hy."
  ru: "В прямоугольнике у двух шагов должны быть разные имена: пишите hx и hy."
no_equation_on_rectangle:
  en: "The scheme does not approach an equation c*u_t = (k*u_x)_x + (k2*u_y)_y + b*u_x + b2*u_y - q*u + f, or its stationary form, with central second differences. Check the signs, and that each difference is divided by its own step, hx or hy."
  ru: "Схема не аппроксимирует уравнение c*u_t = (k*u_x)_x + (k2*u_y)_y + b*u_x + b2*u_y - q*u + f (или стационарное) центральными вторыми разностями. Проверьте знаки и то, что каждая разность делится на свой шаг, hx или hy."
