exact:
  en: "The values satisfy the assigned scheme to round-off, in all {runs} runs."
  ru: "Значения удовлетворяют заданной схеме с точностью до округления во всех запусках ({runs})."
exact_once:
  en: "On their own grid, the values satisfy the assigned scheme to round-off."
  ru: "На своей сетке значения удовлетворяют заданной схеме с точностью до округления."
right:
  en: "The program is a consistent discretisation of the assigned scheme, of the required order."
  ru: "Программа реализует заданную схему: аппроксимация есть, и порядок не ниже требуемого."
right_nearly:
  en: "The values agree with the assigned scheme to within {off:.1g} of the solution's size."
  ru: "Значения совпадают с заданной схемой с относительной точностью {off:.1g}."
probed:
  en: "{right} Other values of {names} were tried too."
  ru: "{right} Проверены и другие значения: {names}."
unlisted:
  en: "It differs from the course's own equations {place}, but the difference falls fast enough with the steps, and costs nothing."
  ru: "Она отличается от уравнений курса {place}, но отличие убывает с шагами достаточно быстро и на оценку не влияет."
harmless_slip:
  en: "One equation {place} differs from all the others; if that is not meant, look at the first and last pass of the loop there. It keeps the required order, and costs nothing."
  ru: "Одно уравнение {place} отличается от всех остальных; если это не задумано, посмотрите на первый и последний проход цикла. Требуемый порядок сохраняется, на оценку это не влияет."
rounded_datum:
  en: "One datum is off by {off:.1g} of its value, as if rounded. That costs nothing."
  ru: "Одно из данных отличается на {off:.1g} своей величины, как при округлении. На оценку это не влияет."
worst:
  en: "For example, with {grid} you get {seen:.6g} at {point}, and the right scheme gives {expected:.6g}."
  ru: "Например, при {grid} в точке {point} у вас получается {seen:.6g}, а верная схема даёт {expected:.6g}."
interior_right:
  en: "Your equations at the interior nodes are right."
  ru: "Во внутренних узлах ваши уравнения верны."

# The row that the program solves.
yours: {en: "Your equation", ru: "Ваше уравнение"}
its_error: {en: "Your truncation error", ru: "Ваша погрешность аппроксимации"}
assigned: {en: "The course's equation", ru: "Уравнение из курса"}
cause: {en: "{place:capital}, {cause}.", ru: "{place:capital} {cause}."}
solves: {en: "There your program solves {formula}.", ru: "Там ваша программа решает уравнение {formula}."}
solves_below:
  en: "The equation that your program solves there is shown below."
  ru: "Уравнение, которое там решает ваша программа, приведено ниже."
term: {en: "{text}", ru: "{text}"}
term_below: {en: "shown below", ru: "приведённая ниже"}
inconsistent:
  en: "The truncation error of your equation, {term}, does not shrink with the steps, so your program solves a different problem."
  ru: "Погрешность аппроксимации вашего уравнения, {term}, не убывает вместе с шагами, поэтому программа решает другую задачу."
unrelated:
  en: "Your equation does not approximate the problem's condition at all, so your program solves a different problem."
  ru: "Ваше уравнение вообще не аппроксимирует условие задачи, поэтому программа решает другую задачу."
conditional:
  en: "The truncation error of your equation, {term}, goes to zero only if the steps shrink in a special proportion."
  ru: "Погрешность аппроксимации вашего уравнения, {term}, стремится к нулю лишь при особом соотношении шагов."
low_h:
  en: "The truncation error of your equation, {term}, brings the whole scheme down to order {order} in h, and the task asks for order {required}."
  ru: "Погрешность аппроксимации вашего уравнения, {term}, понижает порядок всей схемы по h до {order}, а по заданию нужен порядок {required}."
low_tau:
  en: "The truncation error of your equation, {term}, brings the whole scheme down to order {order} in τ, and the task asks for order {required}."
  ru: "Погрешность аппроксимации вашего уравнения, {term}, понижает порядок всей схемы по τ до {order}, а по заданию нужен порядок {required}."
given_value:
  en: "The value at that end is given, and each layer must take it at its own time."
  ru: "Значение на этом конце задано, и каждый слой должен брать его в свой момент времени."
given_exactly:
  en: "The value at that end is given, so the end node must hold exactly that value."
  ru: "Значение на этом конце задано, и в крайнем узле должно стоять именно оно."
unstable_row:
  en: "Your equation is consistent, yet the scheme built on it does not converge as it should."
  ru: "Ваше уравнение аппроксимирует задачу, но построенная на нём схема сходится хуже, чем должна."

# A place whose equation could not be read.
unknown_row:
  en: "{place:capital}, your values do not satisfy the scheme's equation."
  ru: "{place:capital} ваши значения не удовлетворяют уравнению схемы."
look_interior:
  en: "Check the variant's data as you typed them, the three coefficients and the right-hand side, and the indices in both passes of the sweep."
  ru: "Проверьте, как набраны данные варианта, три коэффициента и правую часть, а также индексы в обоих ходах прогонки."
look_end:
  en: "Check that end's data and signs, and how its row starts or ends the sweep."
  ru: "Проверьте данные и знаки на этом конце и то, как его уравнение начинает или завершает прогонку."
look_interior_explicit:
  en: "Check the variant's data as you typed them, the coefficients of the step, and the node and layer that each term is taken from."
  ru: "Проверьте, как набраны данные варианта, коэффициенты шага и то, из какого узла и слоя берётся каждое слагаемое."
look_end_explicit:
  en: "Check that end's data and signs, and the layer that each of its terms is taken from."
  ru: "Проверьте данные и знаки на этом конце и то, с какого слоя берётся каждое слагаемое."
look_interface:
  en: "Check which two nodes enclose the interface, the fluxes on both sides, and that the sweeps reach those nodes."
  ru: "Проверьте, между какими узлами лежит точка разрыва, потоки с обеих сторон и то, что прогонки доходят до этих узлов."
look_seam:
  en: "Check the equation that wraps round the ends, and that the last value repeats the first."
  ru: "Проверьте уравнение, замыкающее концы, и то, что последнее значение равно первому."
beside:
  en: "The fault is {place}: the scheme holds further inside, but not at the node next to it. Check the first and last pass of each loop, and the coefficients that start the sweep."
  ru: "Ошибка {place}: дальше внутри схема выполняется, а в соседнем узле — нет. Проверьте первый и последний проход каждого цикла и начальные прогоночные коэффициенты."
some_nodes:
  en: "The scheme holds at most nodes, but not at all of them. Check the loop bounds, and any branch on the node's number."
  ru: "В большинстве узлов схема выполняется, но не во всех. Проверьте границы циклов и ветвления по номеру узла."
later_steps:
  en: "The first steps are right, but not all later ones. Check the bounds of the time loop, the time that each step uses, and how the new layer becomes the old one."
  ru: "Первые шаги верны, а последующие — не все. Проверьте границы цикла по времени, момент времени на каждом шаге и то, как новый слой становится старым."
first_steps:
  en: "The initial layer is right, but the first steps from it are not. Check where the time loop starts, and which array its first pass reads."
  ru: "Начальный слой верен, а первые шаги от него — нет. Проверьте, откуда начинается цикл по времени и какой массив читает его первый проход."
initial:
  en: "The initial layer is wrong: at x = {x} it is {seen:.6g}, where the initial condition gives {expected:.6g}. Check its formula and the nodes where it is taken."
  ru: "Начальный слой неверен: при x = {x} в нём {seen:.6g}, а начальное условие даёт {expected:.6g}. Проверьте формулу и узлы, в которых она вычисляется."
initial_multiple:
  en: "The whole layer is {factor} times the given one."
  ru: "Весь слой отличается от заданного множителем {factor}."
maybe_initial:
  en: "The initial layer may be at fault instead; return all layers to have the two told apart."
  ru: "Причина может быть и в начальном слое; верните все слои, чтобы это можно было различить."

# What the runs showed.
stays:
  en: "Refining the grid does not bring your values any closer to the scheme's."
  ru: "При измельчении сетки ваши значения не приближаются к значениям схемы."
falls_slowly:
  en: "The difference from the scheme's values falls with order {order:.2f} in {step}, where {required} is required."
  ru: "Отличие от значений схемы убывает с порядком {order:.2f} по {step}, а требуется {required}."
one_grid:
  en: "The values differ from the scheme's."
  ru: "Значения отличаются от значений схемы."
blows_up:
  en: "With {grid} the values blow up, though the assigned scheme is stable there."
  ru: "При {grid} значения неограниченно растут, хотя заданная схема там устойчива."
blows_up_implicit:
  en: "With {grid} the values blow up, though the assigned scheme is stable for any steps. A wrong sign does that, and so does an explicit step anywhere in the computation."
  ru: "При {grid} значения неограниченно растут, хотя заданная схема устойчива при любых шагах. Так бывает из-за неверного знака или явного шага где-то в расчёте."

# Another scheme, or none.
other_scheme:
  en: "Your program uses {used}, but this part asks for {assigned}."
  ru: "У вас реализована {used}, а в этой части нужна {assigned}."
assigned_weight:
  en: "That scheme joins two layers, with the weight σ = {weight} on the new one and 1 − σ on the old."
  ru: "Она связывает два слоя: новый входит с весом σ = {weight}, старый — с весом 1 − σ."
constant:
  en: "The function returns the constant {value} with {coarse} and with {fine}, where the scheme's solution is not constant. Solve the difference equations and return their solution."
  ru: "Функция возвращает константу {value} и при {coarse}, и при {fine}, а решение схемы не постоянно. Решите разностные уравнения и верните их решение."
ignores_grid:
  en: "The values are the same with {coarse} and with {fine}, where a difference scheme's change by about {usual:.1g}. So they come from a formula, a table or another grid. Return the scheme's solution on the grid asked for; an analytic solution belongs in `exact`."
  ru: "Значения одинаковы при {coarse} и при {fine}, тогда как у разностной схемы они меняются примерно на {usual:.1g}. Значит, они взяты из формулы, таблицы или с другой сетки. Верните решение схемы на заданной сетке; место аналитического решения — в функции `exact`."
ignores_tau:
  en: "The values are the same with {coarse} and with {fine}, where the assigned scheme's change by about {usual:.1g}. So the program does not take the steps asked for: advance by that scheme, one step τ for each layer."
  ru: "Значения одинаковы при {coarse} и при {fine}, тогда как у заданной схемы они меняются примерно на {usual:.1g}. Значит, программа делает не те шаги: каждый слой нужно получать одним шагом τ по заданной схеме."

# Counting and copying.
layers_zero:
  en: "With {grid}, the interior is zero from layer {first} on; the last layer is {last}."
  ru: "При {grid} во внутренних узлах нули начиная со слоя {first}; последний слой — {last}."
layers_frozen:
  en: "With {grid}, the interior stops changing from layer {first} on; the last layer is {last}."
  ru: "При {grid} значения во внутренних узлах не меняются начиная со слоя {first}; последний слой — {last}."
layers_last:
  en: "The time loop is one step short."
  ru: "Циклу по времени не хватает одного шага."
layers_later:
  en: "The time loop ends early: check its bounds, and that `return` stands after it, not inside."
  ru: "Цикл по времени заканчивается рано: проверьте его границы и то, что `return` стоит после цикла, а не внутри."
layers_all:
  en: "Check that each step stores its layer, and stores a copy: a list that holds one array many times shows the same layer everywhere."
  ru: "Проверьте, что каждый шаг сохраняет свой слой, причём копию: если в списке много раз лежит один массив, все слои будут одинаковы."
steps:
  en: "With {grid}, the last layer is the scheme's layer {taken}: the solution at t = {time}, not at {end}."
  ru: "При {grid} последний слой — это слой схемы с номером {taken}: решение при t = {time}, а не при {end}."
steps_early:
  en: "Check that `return` stands after the time loop, and that each step starts from the layer before it."
  ru: "Проверьте, что `return` стоит после цикла по времени и что каждый шаг начинается с предыдущего слоя."
steps_short:
  en: "One step is missing: check the bounds of the time loop, and which layer you return."
  ru: "Не хватает одного шага: проверьте границы цикла по времени и то, какой слой возвращается."
steps_long:
  en: "There is one step too many: check the bounds of the time loop, and count steps with a whole number."
  ru: "Сделан лишний шаг: проверьте границы цикла по времени и считайте шаги целым числом."
step_h:
  en: "The equations use the step h = length/({used}), but {count} intervals have h = length/{count}. Nodes are confused with intervals, so the program solves the problem on a segment of another length."
  ru: "В уравнениях стоит шаг h = длина/({used}), но у сетки из {count} отрезков h = длина/{count}. Число узлов перепутано с числом отрезков, и задача решается на отрезке другой длины."
step_tau:
  en: "The equations use the step τ = T/({used}), but {count} steps have τ = T/{count}. Layers are confused with steps, so the last layer is not at t = T."
  ru: "В уравнениях стоит шаг τ = T/({used}), но при {count} шагах τ = T/{count}. Число слоёв перепутано с числом шагов, и последний слой не попадает на t = T."
corner:
  en: "At {point} the initial layer holds {seen:.6g} instead of {expected:.6g}. A corner takes the initial value or the boundary value at t = 0, and the loop that fills the initial layer must reach both ends."
  ru: "В точке {point} в начальном слое стоит {seen:.6g} вместо {expected:.6g}. В угловой точке берут начальное или граничное значение при t = 0, а цикл, заполняющий начальный слой, должен доходить до обоих концов."
seam:
  en: "The last value is {last:.6g}, but on a periodic grid it repeats the first, {first:.6g}. All the others are right."
  ru: "Последнее значение равно {last:.6g}, а на периодической сетке оно повторяет первое: {first:.6g}. Остальные значения верны."
unequal_ends:
  en: "With {grid} the first node holds {first:.6g} and the last {last:.6g}, but on a periodic grid they are one point. The neighbour of the first node is the last but one, or else the period is a step too long."
  ru: "При {grid} в первом узле стоит {first:.6g}, а в последнем {last:.6g}, хотя на периодической сетке это одна точка. Сосед первого узла — предпоследний, иначе период получается на шаг длиннее."
interface_at:
  en: "Your two sweeps meet near x = {seen:.3g}, but the coefficients jump at x = {expected:.4g}. Check that point as you typed it, and how its node is found."
  ru: "Ваши прогонки встречаются около x = {seen:.3g}, а коэффициенты терпят разрыв при x = {expected:.4g}. Проверьте, как набрана эта точка и как находится её узел."
model_problem:
  en: "The function solves the model problem, with its coefficients frozen. It must solve the real one, taking k, q and f at each point; the model problem's formula belongs in `exact`."
  ru: "Функция решает модельную задачу с замороженными коэффициентами. Нужно решать основную, вычисляя k, q и f в каждой точке; место формулы для модельной задачи — в функции `exact`."
some_grids:
  en: "The program is right on most grids, such as {right}, but not on all."
  ru: "На большинстве сеток, например при {right}, программа верна, но не на всех."
some_grids_advice:
  en: "Look for a loop bound or an index that is computed from floating-point numbers: round-off then skips or repeats a node."
  ru: "Ищите границу цикла или индекс, вычисленные из дробных чисел: из-за округления узел пропускается или повторяется."

# Probes.
hidden:
  en: "On your variant's own data the program is right, but not with other values of {names}, which it takes as arguments."
  ru: "На данных вашего варианта программа верна, но ошибается при других значениях своих аргументов: {names}."
ignored:
  en: "Its result does not depend on {names} at all: use the argument, or leave it out of the function's signature."
  ru: "От {names} результат не зависит вовсе: используйте аргумент или уберите его из заголовка функции."
end_unset:
  en: "The value {place} is then {seen:.6g}, where the condition gives {expected:.6g}. It is right on your variant only because the initial profile has the same value there: set that node, and copy it, on every layer."
  ru: "Тогда значение {place} равно {seen:.6g}, а условие даёт {expected:.6g}. На вашем варианте оно верно лишь потому, что там такое же начальное значение: задавайте и копируйте этот узел на каждом слое."
probe_fails:
  en: "The function runs on your variant's data, but not with other values of {names}, which it takes as arguments."
  ru: "На данных вашего варианта функция работает, а при других значениях своих аргументов ({names}) — нет."
other_value: {en: "Tried: {name} =", ru: "Проверено: {name} ="}

# The prescribed unstable run.
must_blow_up:
  en: "With {grid} the scheme is unstable and must blow up, yet your values stay below {largest}. The task is to see that happen: take exactly the steps asked for, and do not clip or smooth the values."
  ru: "При {grid} схема неустойчива и решение должно развалиться, а ваши значения не превышают {largest}. Задание в том, чтобы это увидеть: делайте ровно заданные шаги, не обрезайте и не сглаживайте значения."
blew_up_rightly:
  en: "With {grid} it blows up, as it must: that step is beyond the stability limit."
  ru: "При {grid} решение разваливается, как и должно: этот шаг больше допустимого по устойчивости."
refused_unstable:
  en: "With {grid} it declines to take the unstable steps. That costs nothing, but the course wants you to watch that run blow up."
  ru: "При {grid} программа отказывается делать неустойчивые шаги. На оценку это не влияет, но по заданию нужно увидеть, как такой расчёт разваливается."

# Doubt.
personal:
  en: "The program is the assigned scheme, but its initial profile is {factor} times the one that was graded against. That is right if your personal {name} is larger by that factor. Give {name} under `parameters` in submission.yaml, or an instructor will confirm it."
  ru: "Программа реализует заданную схему, но её начальный профиль отличается от ожидаемого множителем {factor}. Это верно, если во столько же раз отличается ваше личное значение {name}. Укажите {name} в разделе `parameters` файла submission.yaml, иначе его подтвердит преподаватель."
doubt_fixed_grid:
  en: "The program chooses its own grid, and what it returns does not show which scheme it solves. Take the numbers of intervals as arguments and return the values at all nodes, or an instructor will look at the program."
  ru: "Программа сама выбирает сетку, и по её результату не видно, какую схему она решает. Принимайте число отрезков аргументом и возвращайте значения во всех узлах, иначе программу посмотрит преподаватель."
doubt_method:
  en: "The values are right, but far more accurate than the assigned scheme's, and satisfy no three-point equation that could be found. Shooting, a library's solver or a finer grid than was asked for does that, and so may a scheme of higher order. An instructor will look at the program."
  ru: "Значения верны, но гораздо точнее, чем у заданной схемы, и трёхточечного уравнения для них найти не удалось. Так бывает при методе стрельбы, библиотечном решателе или расчёте на более мелкой сетке, чем задана, а также у схемы повышенного порядка. Программу посмотрит преподаватель."
doubt_order:
  en: "The program is not a known discretisation, and the grids that can be afforded do not settle its order."
  ru: "Программа не совпадает ни с одной известной аппроксимацией, а доступные сетки не позволяют определить её порядок."
doubt_rounding:
  en: "The program converges to a solution very near the true one. Data typed to too few digits do that, and so does a small slip. Type the data in full, or take them as arguments."
  ru: "Программа сходится к решению, очень близкому к истинному. Так бывает, когда данные набраны с малым числом знаков, но и при небольшой ошибке тоже. Наберите данные точно или принимайте их аргументами."
doubt_constant:
  en: "The solution is a constant here, and the function returns it with no trace of round-off, so its output cannot show that a scheme is solved. Take the coefficients as arguments, and other data will decide."
  ru: "Решение здесь — константа, и функция возвращает её без следов округления, поэтому по результату не видно, что схема действительно решается. Принимайте коэффициенты аргументами — тогда вопрос решат другие данные."
doubt_steps:
  en: "With {grid} the last layer is much nearer to the scheme's solution one step earlier or later than at the end time. Check the bounds of the time loop and the step τ. The program's equations are not ones that could be read from a last layer, so an instructor will look at it."
  ru: "При {grid} последний слой гораздо ближе к решению схемы на шаг раньше или позже, чем в конечный момент. Проверьте границы цикла по времени и шаг τ. Уравнения программы по одному последнему слою восстановить не удалось, поэтому её посмотрит преподаватель."
doubt_other_scheme:
  en: "The program converges, but its steps do not look like those of {assigned}, and what they are could not be confirmed. Return all layers to have that settled, or an instructor will look at the program."
  ru: "Программа сходится, но её шаги не похожи на те, что делает {assigned}, а установить, какая это схема, не удалось. Верните все слои, чтобы это выяснилось, иначе программу посмотрит преподаватель."
doubt_digits:
  en: "The values agree with the assigned scheme, but have too few digits to tell it from another scheme or from the true solution. Give more digits, or an instructor will look at the work."
  ru: "Значения согласуются с заданной схемой, но в них слишком мало знаков, чтобы отличить её от другой схемы или от точного решения. Приведите больше знаков, иначе работу посмотрит преподаватель."
own_unstable:
  en: "The work's own grid, {grid}, is beyond the stability limit, so the scheme itself blows up there and convergence cannot be seen. Take a smaller time step, or an instructor will decide."
  ru: "Сетка, выбранная в работе ({grid}), нарушает условие устойчивости: на ней разваливается сама схема, и сходимости не видно. Уменьшите шаг по времени, иначе решение примет преподаватель."

# Plain observations and measurements.
worst_by:
  en: "With {grid}, at {point} your value differs by {gap:.2g} from the scheme's, {expected:.6g}."
  ru: "При {grid} в точке {point} ваше значение отличается на {gap:.2g} от значения схемы, равного {expected:.6g}."
on_all_layers: {en: "on every computed layer, on each grid tried", ru: "на всех вычисленных слоях и на всех проверенных сетках"}
on_all_grids: {en: "on each grid tried", ru: "на всех проверенных сетках"}
node_zero:
  en: "The value {place} is exactly zero {when}."
  ru: "Значение {place} в точности равно нулю {when}."
node_frozen:
  en: "The value {place} is still the initial one {when}."
  ru: "Значение {place} остаётся начальным {when}."
next_node_zero:
  en: "{place:capital}, the value at the first inner node is exactly zero {when}."
  ru: "{place:capital} значение в ближайшем внутреннем узле в точности равно нулю {when}."
next_node_frozen:
  en: "{place:capital}, the value at the first inner node is still the initial one {when}."
  ru: "{place:capital} значение в ближайшем внутреннем узле остаётся начальным {when}."
node_advice:
  en: "Check that this node is computed from the right condition and stored: a loop or a slice that stops one node short leaves it like that."
  ru: "Проверьте, что этот узел вычисляется из нужного условия и записывается: так бывает, когда цикл или срез не доходит до него на один узел."
grows:
  en: "With {grid} the values blow up: they reach {largest:.2g}, while the assigned scheme's stay within {usual:.3g}."
  ru: "При {grid} решение разваливается: значения доходят до {largest:.2g}, а у заданной схемы они не превышают {usual:.3g}."
long_steps:
  en: "The scheme must be stable for any steps, and your program is so only for moderate ones. Look for a term or an end condition that is taken on the old layer alone."
  ru: "Схема должна быть устойчива при любых шагах, а ваша программа устойчива только при небольших. Поищите слагаемое или краевое условие, взятое только на старом слое."
starts_at:
  en: "The values depart most from the scheme's equations {place}."
  ru: "Сильнее всего значения отклоняются от уравнений схемы {place}."
interface_on_node:
  en: "The program is wrong only on grids where the interface, x = {x}, falls on a node, such as {wrong}. On the others, such as {right}, it converges at the required order."
  ru: "Программа ошибается только на тех сетках, где точка разрыва x = {x} попадает в узел, например при {wrong}. На остальных, например при {right}, она сходится с требуемым порядком."
interface_on_node_advice:
  en: "Check which side's coefficients are used at that node: each flux must take k from its own side of the interface."
  ru: "Проверьте, коэффициенты какой стороны берутся в этом узле: в каждом потоке k должно быть со своей стороны от точки разрыва."
hardly_falls:
  en: "The difference from the scheme's values hardly shrinks as the grid is refined."
  ru: "Отличие от значений схемы почти не убывает при измельчении сетки."
part_returned:
  en: "Only part of the grid is returned, and it does not show which equation is at fault. Return all nodes and layers to have that found."
  ru: "Возвращается только часть сетки, и по ней не видно, в каком уравнении ошибка. Верните все узлы и слои, чтобы её можно было найти."
other_scheme_measured:
  en: "Measured on several grids, your steps are those of {used}, but this part asks for {assigned}."
  ru: "Судя по измерениям на нескольких сетках, у вас реализована {used}, а в этой части нужна {assigned}."
shown_by_probes:
  en: "Your variant's own data hide a fault that shows with other values of {names}, which the program takes as arguments."
  ru: "Данные вашего варианта скрывают ошибку, которая видна при других значениях аргументов программы: {names}."

# The closure that a part asks for.
other_closure:
  en: "The condition {place} is approximated by {used}, but here the task asks for {assigned}."
  ru: "Для условия {place} у вас взята {used}, а здесь по заданию нужна {assigned}."
other_closure_allowed:
  en: "That costs nothing: any closure of the required order is accepted."
  ru: "На оценку это не влияет: принимается любая аппроксимация требуемого порядка."
doubt_closure:
  en: "The program converges as required, but its equation {place} does not look like {assigned}, and could not be read. An instructor will look at it."
  ru: "Программа сходится как нужно, но её уравнение {place} не удалось восстановить, и не видно, что это {assigned}. Программу посмотрит преподаватель."

# Other families.
assigned_on_sheet:
  en: "Compare the nodes and layers that your step uses with those of the assigned scheme."
  ru: "Сравните узлы и слои, которые использует ваш шаг, с шаблоном заданной схемы."
assigned_any_stable:
  en: "Any three-layer scheme will do that is stable for all steps, such as the one with u_xx on the new layer."
  ru: "Подойдёт любая трёхслойная схема, устойчивая при всех шагах, например схема с u_xx на новом слое."
other_start:
  en: "With {grid}, your layer 1 is that of the start of order {used}, but here the task asks for the start of order {assigned}."
  ru: "При {grid} ваш слой 1 получен аппроксимацией начального условия порядка {used}, а здесь по заданию нужен порядок {assigned}."
first_layer:
  en: "The initial layer is right, but layer 1, which is made from it, is not accurate enough. Check the initial rate, and in a second-order start, that u_tt takes every term of the equation."
  ru: "Начальный слой верен, но слой 1, построенный по нему, недостаточно точен. Проверьте начальную скорость, а в формуле второго порядка — что в u_tt учтены все слагаемые уравнения."
higher_order:
  en: "Your steps are not those of {assigned}: that scheme is of first order in {step}, and shows {usual:.2f} on these grids, while your program shows {order:.2f}. A more accurate scheme is still another scheme."
  ru: "В этой части нужна {assigned}. Она имеет первый порядок по {step} и на этих сетках показывает {usual:.2f}, а ваша программа — {order:.2f}. Более точная схема — всё же другая схема."
doubt_step_h:
  en: "With {grid} the values are much nearer to the scheme's with the step length/(n ± 1) than with length/n. Check that h is the length over the number of intervals. The program's equations could not be read exactly, so an instructor will look at it."
  ru: "При {grid} значения гораздо ближе к решению схемы с шагом длина/(n ± 1), чем с шагом длина/n. Проверьте, что h равно длине, делённой на число отрезков. Точно восстановить уравнения программы не удалось, поэтому её посмотрит преподаватель."
