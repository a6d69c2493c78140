for_student: {en: "{variant} · {student}", ru: "{variant} · {student}"}
to_do: {en: "What to do", ru: "Что нужно сделать"}
marking: {en: "How it is marked", ru: "Как оценивается работа"}
handing_in: {en: "How to hand it in", ru: "Как сдать работу"}
meaning: {en: "Meaning", ru: "Смысл"}
argument: {en: "In\u00a0code", ru: "В\u00a0программе"}
function: {en: "Function", ru: "Функция"}
scheme: {en: "Scheme", ru: "Схема"}
least_order: {en: "Order, at least", ru: "Порядок не ниже"}
scheme_stationary: {en: "three-point scheme", ru: "трёхточечная схема"}
scheme_explicit: {en: "explicit scheme", ru: "явная схема"}
scheme_implicit: {en: "implicit scheme", ru: "неявная схема"}
scheme_crank_nicolson: {en: "Crank–Nicolson scheme", ru: "схема Кранка — Николсон"}
scheme_weighted: {en: "weighted scheme with σ = {weight}", ru: "схема с весом σ = {weight}"}
method_typed: {en: "scheme that the sheet states", ru: "схема, выписанная в задании"}
method_dufort-frankel: {en: "DuFort–Frankel scheme", ru: "схема Дюфорта — Франкела"}
method_richardson: {en: "Richardson scheme", ru: "схема Ричардсона"}
method_bdf2: {en: "implicit three-layer scheme (BDF2)", ru: "неявная трёхслойная схема (BDF2)"}
method_cross: {en: "explicit cross scheme", ru: "явная схема «крест»"}
method_implicit: {en: "implicit three-layer scheme", ru: "неявная трёхслойная схема"}
method_three-layer: {en: "three-layer scheme with σ = {weight}", ru: "трёхслойная схема с весом σ = {weight}"}
method_upwind: {en: "explicit upwind scheme", ru: "явная противопоточная схема («уголок»)"}
method_implicit-upwind: {en: "implicit upwind scheme", ru: "неявная противопоточная схема («уголок»)"}
method_lax-friedrichs: {en: "Lax–Friedrichs scheme", ru: "схема Лакса — Фридрихса"}
method_lax-wendroff: {en: "Lax–Wendroff scheme", ru: "схема Лакса — Вендроффа"}
method_beam-warming: {en: "Beam–Warming scheme", ru: "схема Бима — Уорминга"}
method_leapfrog: {en: "leapfrog scheme", ru: "схема «чехарда»"}
method_box: {en: "box scheme", ru: "схема «прямоугольник»"}
with_closure: {en: "{scheme}; closure: {closure}", ru: "{scheme}; на границе — {closure}"}
with_required_closure:
  en: "{scheme}; closure: {closure}, and no other"
  ru: "{scheme}; на границе — обязательно {closure}"
closure_two-point: {en: "two-point difference", ru: "двухточечная разность"}
closure_three-point: {en: "three-point difference", ru: "трёхточечная разность"}
closure_balance:
  en: "two points and the equation (half-cell balance)"
  ru: "две точки и само уравнение (баланс по половине ячейки)"
closure_balance-new-layer:
  en: "half-cell balance on the new layer"
  ru: "баланс по половине ячейки на новом слое"
closure_ghost-node: {en: "ghost node", ru: "фиктивный узел"}
closure_upwind: {en: "an upwind step", ru: "явный «уголок»"}
closure_implicit-upwind: {en: "an implicit upwind step", ru: "неявный «уголок»"}
closure_extrapolation: {en: "linear extrapolation", ru: "линейная экстраполяция"}
closure_box: {en: "the box scheme", ru: "схема «прямоугольник»"}
start_first-order: {en: "first layer to first order in τ", ru: "первый слой с первым порядком по τ"}
start_second-order: {en: "first layer to second order in τ", ru: "первый слой со вторым порядком по τ"}
ends_by: {en: "closure: {closure}", ru: "на границе — {closure}"}
as_the_scheme: {en: "the scheme as it stands", ru: "схема без изменений"}
both: {en: "{first}; {second}", ru: "{first}; {second}"}
option:
  en: "The argument {name} of {parts} selects what is computed. Write all of its cases."
  ru: "Аргумент {name} (функции: {parts}) выбирает способ расчёта. Нужно реализовать все случаи."
option_value: {en: "Value", ru: "Значение"}
option_asks: {en: "What it asks", ru: "Что требуется"}
option_order: {en: "Order may fall to", ru: "Порядок может упасть до"}
claims_with_options:
  en: "State each function's order for its most accurate case."
  ru: "Порядок каждой функции указывайте для самого точного из её случаев."
kit_choice: {en: "({value}) {asks}", ru: "({value}) {asks}"}
options_table: {en: "The options, on {nx} intervals", ru: "Случаи расчёта; число интервалов — {nx}"}
accuracy_at:
  en: "Required accuracy: at {points} equally spaced points, ends included, the error is at most {accuracy} of max\u00a0|u|."
  ru: "Требуемая точность: в равноотстоящих точках (всего их {points}, включая концы) погрешность не больше {accuracy} от max\u00a0|u|."
finding:
  en: "Warning, {variant} ({kind}): {reason} To keep it, name it under “accept” in the file."
  ru: "Предупреждение, {variant} ({kind}): {reason} Чтобы оставить всё как есть, укажите это в разделе «accept»."
no_self_check:
  en: "The sheets and kits offer no self-check, because Gridmark cannot grade programs for this assignment: {reason}."
  ru: "В заданиях и стартовых наборах нет самопроверки: Gridmark не умеет проверять программы для этого задания, так как {reason}."
grid: {en: "Grid", ru: "Сетка"}
grid_for: {en: "Grid for {parts}", ru: "Сетка для {parts}"}
profiles: {en: "Profiles at", ru: "Профили при"}
accuracy:
  en: "Required accuracy: at 11 equally spaced points, ends included, the error is at most {accuracy} of max\u00a0|u|."
  ru: "Требуемая точность: в 11 равноотстоящих точках, включая концы, погрешность не больше {accuracy} от max\u00a0|u|."
own_sweep:
  en: "In {part}, solve the linear system with your own sweep: library solvers are not allowed."
  ru: "В функции {part} систему нужно решать собственной прогонкой: библиотечные решатели запрещены."
allowed:
  en: "The only mathematical library functions that {part} may call: {functions}."
  ru: "Из математических библиотечных функций в {part} разрешены только: {functions}."
none_allowed:
  en: "In {part}, call no mathematical library function."
  ru: "В функции {part} нельзя вызывать математические библиотечные функции."

step_exact: {en: "Solve the problem analytically.", ru: "Решите задачу аналитически."}
step_grid:
  en: "Build each difference scheme in the table below, and program it."
  ru: "Постройте и запрограммируйте каждую разностную схему из таблицы ниже."
step_order-claim:
  en: "Find the order of each scheme, with its boundary conditions as you approximated them."
  ru: "Найдите порядок каждой схемы с учётом выбранной аппроксимации граничных условий."
step_stability-claim:
  en: "Find the stability condition of each scheme."
  ru: "Найдите условие устойчивости каждой схемы."
step_convergence:
  en: "Run your program on finer and finer grids, and see how fast the error falls."
  ru: "Проведите расчёты на сгущающихся сетках и проследите, как быстро убывает погрешность."
step_accuracy:
  en: "Refine the grid until the required accuracy is reached."
  ru: "Сгущайте сетку, пока не будет достигнута требуемая точность."

points: {en: "Points", ru: "Баллы"}
earned_by: {en: "What earns them", ru: "За что даются"}
optional: {en: "{check}\u00a0*", ru: "{check}\u00a0*"}
optional_note:
  en: "* Optional. If you hand in nothing for it, the other checks are scaled to 100 points."
  ru: "* Необязательно. Если этого в работе нет, остальные проверки пересчитываются на 100 баллов."
shared:
  en: "A check's points are shared equally among the functions that it applies to."
  ru: "Баллы за проверку делятся поровну между функциями, к которым она относится."
earns_runs:
  en: "The work gives a number at every node of the grid."
  ru: "Работа даёт число в каждом узле сетки."
earns_grid:
  en: "The numbers satisfy the assigned scheme. Any consistent approximation of the required order counts."
  ru: "Числа удовлетворяют заданной схеме. Подходит любая аппроксимация нужного порядка."
earns_convergence:
  en: "The error falls at the required order as the grid is refined."
  ru: "При сгущении сетки погрешность убывает с нужным порядком."
earns_accuracy:
  en: "The solution reaches the required accuracy."
  ru: "Решение достигает требуемой точности."
earns_exact:
  en: "Your function exact agrees with the true solution."
  ru: "Ваша функция exact совпадает с точным решением."
earns_order-claim:
  en: "The order that you state is that of the scheme in your program."
  ru: "Указанный вами порядок верен для схемы из вашей программы."
earns_stability-claim:
  en: "The stability condition that you state holds for that scheme."
  ru: "Указанное вами условие устойчивости верно для вашей схемы."
earns_rules:
  en: "The program calls no forbidden library function."
  ru: "Программа не вызывает запрещённых библиотечных функций."

table_is_enough:
  en: "Hand in your table as an xlsx, ods or CSV file, with the values of x and t along its edges. A right table is a full solution. You may write a program instead."
  ru: "Сдайте таблицу в формате xlsx, ods или CSV со значениями x и t по её краям. Верная таблица — это полное решение. Вместо неё можно написать программу."
program:
  en: "Hand in a folder, a zip, a .py file or a notebook with the Python functions below. A scheme's function returns {returns}."
  ru: "Сдайте папку, zip-архив, файл .py или блокнот со следующими функциями на Python. Функция схемы возвращает {returns}."
program_in:
  en: "Hand in a folder, a zip or a file with the functions below. The languages allowed: {languages}. The starter kit has their declarations. A scheme's function returns {returns}."
  ru: "Сдайте папку, zip-архив или файл со следующими функциями. Разрешённые языки: {languages}. Объявления функций есть в заготовке. Функция схемы возвращает {returns}."
returns_layers:
  en: "{nt}\u00a0+\u00a01 layers of {nx}\u00a0+\u00a01 values, where {nx} is the number of intervals in x and {nt} of steps in t"
  ru: "{nt}\u00a0+\u00a01 слоёв по {nx}\u00a0+\u00a01 значений, где {nx} — число интервалов по x, а {nt} — число шагов по t"
returns_values:
  en: "{nx}\u00a0+\u00a01 values, one for each node, where {nx} is the number of intervals"
  ru: "{nx}\u00a0+\u00a01 значений, по одному на узел, где {nx} — число интервалов"
exact:
  en: "The function exact returns your analytic solution at one point."
  ru: "Функция exact возвращает значение вашего аналитического решения в точке."
exact_model:
  en: "The function exact returns your analytic solution of the model problem at one point."
  ru: "Функция exact возвращает значение аналитического решения модельной задачи в точке."
arguments:
  en: "Write the data into the program, or take any of them as further arguments, named as under “In code”. Each one that a function takes is also tried with other values, so take only those that you use."
  ru: "Данные можно записать прямо в программе или принять дополнительными аргументами с именами из столбца «В программе». Каждый такой аргумент проверяется и при других значениях, поэтому оставляйте только те, которыми пользуетесь."
claims:
  en: "State what you derived under claims in submission.yaml, beside the program. The starter kit has this file ready to fill in."
  ru: "Свои выводы о схемах запишите в раздел claims файла submission.yaml рядом с программой. Заготовка этого файла есть в стартовом наборе."
self_check:
  en: "Before you hand in, run the same checks yourself, in the folder with your work:"
  ru: "Перед сдачей запустите те же проверки сами, в папке с работой:"

kit_title: {en: "Variant {variant}.", ru: "Вариант {variant}."}
kit_keep:
  en: "Arguments are passed by name. KEEP ONLY THOSE THAT YOU USE: each one that a function takes is also tried with other values, and the result must follow it. If you write a value into the program instead, delete its line below; that costs nothing."
  ru: "Аргументы передаются по именам. ОСТАВЬТЕ ТОЛЬКО ТЕ, КОТОРЫМИ ПОЛЬЗУЕТЕСЬ: каждый аргумент функции проверяется и при других значениях, и результат должен от него зависеть. Если вы записали значение прямо в программе, удалите его строку ниже; на оценку это не влияет."
kit_table:
  en: "If you hand in a table, delete this file."
  ru: "Если вы сдаёте таблицу, удалите этот файл."
kit_argument: {en: "{meaning}; yours is {value}", ru: "{meaning}; у вас {value}"}
kit_bare_argument: {en: "yours is {value}", ru: "у вас {value}"}
kit_nx: {en: "number of intervals in x", ru: "число интервалов по x"}
kit_nt: {en: "number of steps in t", ru: "число шагов по t"}
kit_part:
  en: "The {scheme}. Return {returns}."
  ru: "Здесь нужна {scheme}. Верните {returns}."
kit_optional:
  en: "It is optional: uncomment it if you write it."
  ru: "Она необязательна: раскомментируйте её, если будете писать."
kit_order:
  en: "order: write O(tau^p + h^q), with the p and q that you derived."
  ru: "order: напишите O(tau^p + h^q) с найденными вами p и q."
kit_order_stationary:
  en: "order: write O(h^p), with the p that you derived."
  ru: "order: напишите O(h^p) с найденным вами p."
kit_stability:
  en: "stability: write an inequality in tau, h and the data, such as tau <= ..., or the word unconditional."
  ru: "stability: напишите неравенство через tau, h и данные задачи, например tau <= ..., или слово unconditional (безусловно устойчива)."
kit_stability_stationary:
  en: "stability: name the condition under which your sweep is stable."
  ru: "stability: назовите условие, при котором ваша прогонка устойчива."
kit_test:
  en: "The self-check: run pytest in this folder. It makes the checks that your instructor will."
  ru: "Самопроверка: запустите pytest в этой папке. Проверки те же, что у преподавателя."
kit_lost:
  en: "Some points were lost: the output below says where."
  ru: "Часть баллов потеряна: подробности в выводе ниже."

key_title: {en: "Answer key: {variant}", ru: "Ответы: {variant}"}
key_part: {en: "{part}: the {scheme}", ru: "{part}: {scheme}"}
dealt_to: {en: "Given to: {students}.", ru: "Кому выдан: {students}."}
also_asked: {en: "What else is asked", ru: "Что ещё требуется в задании"}
refinement: {en: "The table of errors", ru: "Таблица погрешностей"}
error_all: {en: "Error, all layers", ru: "Погрешность, все слои"}
error_last: {en: "Error, last layer", ru: "Погрешность, последний слой"}
ratio: {en: "Ratio", ru: "Отношение"}
whole_table: {en: "the whole table", ru: "вся таблица"}
computed_nodes: {en: "the computed nodes", ru: "вычисленные узлы"}
profile_at: {en: "The profile at {name} = {value}", ru: "Профиль при {name} = {value}"}
at: {en: "{name} = {value}", ru: "{name} = {value}"}
true_profiles: {en: "The true solution", ru: "Точное решение"}

other_assignment:
  en: "{variant} is not a variant of {id}. See them with: gridmark variants"
  ru: "{variant} не относится к заданию {id}. Список вариантов: gridmark variants"
in_roster: {en: "{file}, row {row}: {reason}", ru: "{file}, строка {row}: {reason}"}
kept:
  en: "Students who keep the variant that they had in {file}: {kept}. Delete that file to deal afresh."
  ru: "Студентов, сохранивших вариант из {file}: {kept}. Чтобы раздать варианты заново, удалите этот файл."
wrote_sheets: {en: "Sheets ({count}): {path}", ru: "Листы с заданием ({count}): {path}"}
wrote_to_print: {en: "All of them, to print: {path}", ru: "Все листы для печати: {path}"}
wrote_kits: {en: "Starter kits ({count}): {path}", ru: "Стартовые наборы ({count}): {path}"}
wrote_key: {en: "Answer key, for you alone: {path}", ru: "Ответы, только для вас: {path}"}
wrote_roster:
  en: "Who has which variant (give it to gridmark grade --roster): {path}"
  ru: "У кого какой вариант (передайте этот файл в gridmark grade --roster): {path}"
kit_file_unused:
  en: "{file} is not being used. If it came with your starter kit, add --assignment with its path."
  ru: "Файл {file} не используется. Если он из вашего стартового набора, добавьте --assignment и путь к нему."

method_five-point: {en: "five-point scheme", ru: "пятиточечная схема «крест»"}
method_jacobi: {en: "five-point scheme, solved by Jacobi's method", ru: "схема «крест» с методом простых итераций (Якоби)"}
method_seidel: {en: "five-point scheme, solved by Seidel's method", ru: "схема «крест» с методом Зейделя"}
method_sor: {en: "five-point scheme, solved by over-relaxation", ru: "схема «крест» с методом верхней релаксации"}
method_peaceman-rachford: {en: "Peaceman–Rachford scheme of alternating directions", ru: "схема переменных направлений (Писмена — Рэкфорда)"}
method_fractional-steps: {en: "scheme of fractional steps", ru: "схема дробных шагов"}
returns_table:
  en: "a table of ({nx}\u00a0+\u00a01)\u00a0×\u00a0({ny}\u00a0+\u00a01) values, either way round, where {nx} and {ny} are the numbers of intervals in x and y"
  ru: "таблицу из ({nx}\u00a0+\u00a01)\u00a0×\u00a0({ny}\u00a0+\u00a01) значений с любым порядком осей, где {nx} и {ny} — числа интервалов по x и y"
returns_tables:
  en: "{nt}\u00a0+\u00a01 layers, or the last alone, each of ({nx}\u00a0+\u00a01)\u00a0×\u00a0({ny}\u00a0+\u00a01) values, where {nx} and {ny} are the numbers of intervals in x and y, and {nt} of steps in t"
  ru: "{nt}\u00a0+\u00a01 слоёв (или только последний) по ({nx}\u00a0+\u00a01)\u00a0×\u00a0({ny}\u00a0+\u00a01) значений, где {nx} и {ny} — числа интервалов по x и y, а {nt} — число шагов по t"
stopping:
  en: "An iteration stops when it has changed no value by more than {eps}. Start from any values, and visit the nodes in any order. You may return the number of iterations after the table."
  ru: "Итерации прекращаются, когда ни одно значение не изменилось больше чем на {eps}. Начальное приближение и порядок обхода узлов — любые. Вслед за таблицей можно вернуть число итераций."
omega:
  en: "The function {part} may take the factor {omega} as an argument, or choose its own between 1 and 2."
  ru: "Функция {part} может принимать параметр релаксации {omega} аргументом или выбирать его сама, между 1 и 2."
as_part:
  en: "The scheme is that of {part}."
  ru: "Схема та же, что в части {part}."
kit_ny: {en: "number of intervals in y", ru: "число интервалов по y"}
kit_eps:
  en: "stop when an iteration changes no value by more than this"
  ru: "остановитесь, когда за итерацию ни одно значение не изменится больше чем на eps"
kit_order_planar:
  en: "order: write O(hx^p + hy^q + tau^r), with the p, q and r that you derived."
  ru: "order: напишите O(hx^p + hy^q + tau^r) с найденными вами p, q и r."
kit_order_planar_stationary:
  en: "order: write O(hx^p + hy^q), with the p and q that you derived."
  ru: "order: напишите O(hx^p + hy^q) с найденными вами p и q."
kit_stability_planar:
  en: "stability: write an inequality in tau, hx, hy and the data, such as tau <= ..., or the word unconditional."
  ru: "stability: напишите неравенство через tau, hx, hy и данные задачи, например tau <= ..., или слово unconditional (безусловно устойчива)."
