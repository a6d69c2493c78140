# The checks of a program on a rectangle.

on_side: {en: "on the side {axis} = {at}", ru: "на стороне {axis} = {at}"}
on_a_side: {en: "on a side", ru: "на границе"}
point: {en: "x = {x}, y = {y}", ru: "x = {x}; y = {y}"}
point_in_time: {en: "x = {x}, y = {y}, t = {t}", ru: "x = {x}; y = {y}; t = {t}"}
some_node: {en: "one of its nodes", ru: "одном из узлов"}
table: {en: "{across} × {up} values, either way round", ru: "таблица {across} × {up} с любым порядком осей"}
tables:
  en: "{layers} layers, or the last alone, of {table}"
  ru: "слоёв: {layers} (или только последний), каждый — {table}"
not_finite:
  en: "With {grid}, {source} returns NaN, infinity or a huge value at {point}."
  ru: "При {grid} {source} возвращает NaN, бесконечность или огромное число при {point}."
diverges:
  en: "With {grid} the iteration of {source} diverges: it returns NaN, infinity or huge values. Check the signs and factors in the formula for the new value, and that ω is below 2."
  ru: "При {grid} итерации в {source} расходятся: в результате NaN, бесконечность или огромные числа. Проверьте знаки и множители в формуле для нового значения и то, что ω меньше 2."
never_stops:
  en: "An iteration on so small a grid needs a few thousand sweeps at most, so it probably does not converge, or never meets its test for stopping."
  ru: "На такой маленькой сетке хватает нескольких тысяч итераций, так что они, скорее всего, не сходятся или условие остановки никогда не выполняется."

exact:
  en: "Your values satisfy the assigned scheme's equations, inside and on all four sides."
  ru: "Ваши значения удовлетворяют уравнениям заданной схемы внутри области и на всех четырёх сторонах."
own_row:
  en: "{place:capital} you use an equation of your own, which approximates the problem to the required order."
  ru: "{place:capital} у вас своё уравнение; оно аппроксимирует задачу с нужным порядком."
equations_right:
  en: "The difference equations themselves are right."
  ru: "Сами разностные уравнения верны."
analytic:
  en: "The values are those of the analytic solution, without the error that any difference scheme has on this grid. Return what your scheme computes."
  ru: "Значения совпадают с аналитическим решением: в них нет погрешности, которая на этой сетке есть у любой разностной схемы. Верните то, что вычисляет ваша схема."
not_advanced:
  en: "With {grid} the last layer is zero, or equal to the one before it: the last time step is not made. Check the bounds of the time loop."
  ru: "При {grid} последний слой нулевой или совпадает с предыдущим: последний шаг по времени не сделан. Проверьте границы цикла по времени."
initial:
  en: "The initial layer is wrong: at {point} it holds {seen}, and the initial condition gives {due}."
  ru: "Начальный слой неверен: при {point} в нём {seen}, а начальное условие даёт {due}."
side_value:
  en: "{place:capital} u is given, but with {grid} your value at {point} is off by {miss:.2g}."
  ru: "{place:capital} значение u задано, но при {grid} ваше значение в точке {point} отличается от него на {miss:.2g}."
side_unmet:
  en: "{place:capital} your values do not satisfy the boundary condition: with {grid}, the value at {point} is {miss:.2g} away from what a one-sided difference asks for."
  ru: "{place:capital} ваши значения не удовлетворяют граничному условию: при {grid} значение в точке {point} на {miss:.2g} отличается от того, которого требует односторонняя разность."
interior_unmet:
  en: "{place:capital} your values do not satisfy the scheme: with {grid}, the value at {point} is {miss:.2g} away from what its equation asks for."
  ru: "{place:capital} ваши значения не удовлетворяют схеме: при {grid} значение в точке {point} на {miss:.2g} отличается от того, которого требует его уравнение."
does_not_fall:
  en: "The residual does not vanish as the grid is refined, so this is not another way to approximate the same problem."
  ru: "При измельчении сетки невязка не стремится к нулю, так что это не другой способ аппроксимировать ту же задачу."
falls_slowly:
  en: "As the grid is refined the residual falls at the order {order:.1f} only, and {required} is needed."
  ru: "При измельчении сетки невязка убывает лишь с порядком {order:.1f}, а нужен {required}."
misstep:
  en: "{place:capital} your values satisfy the assigned equation with one change: {slip}."
  ru: "{place:capital} ваши значения удовлетворяют заданному уравнению с одним отличием: {slip}."
steps_swapped: {en: "the steps hx and hy are swapped", ru: "шаги hx и hy перепутаны"}
steps_hx_for_hy: {en: "the step hx stands in place of hy", ru: "вместо шага hy стоит hx"}
steps_hy_for_hx: {en: "the step hy stands in place of hx", ru: "вместо шага hx стоит hy"}
steps_hx_by_nodes: {en: "the width is divided by the number of nodes, not of intervals", ru: "ширина разделена на число узлов, а не интервалов"}
steps_hy_by_nodes: {en: "the height is divided by the number of nodes, not of intervals", ru: "высота разделена на число узлов, а не интервалов"}
steps_by_nodes: {en: "both sides are divided by the numbers of nodes, not of intervals", ru: "обе стороны разделены на число узлов, а не интервалов"}
steps_tau_by_layers: {en: "the end time is divided by the number of layers, not of steps", ru: "конечное время разделено на число слоёв, а не шагов"}
steps_tau_doubled: {en: "the time step is twice too long", ru: "шаг по времени вдвое больше нужного"}
steps_tau_halved: {en: "the time step is half what it should be", ru: "шаг по времени вдвое меньше нужного"}
old_data:
  en: "{place:capital} each layer holds the given values of the layer before it. Take them at the new time."
  ru: "{place:capital} в каждом слое стоят граничные значения предыдущего слоя. Берите их в новый момент времени."
other_scheme:
  en: "Your values satisfy the {used}, shown below, but this part asks for the {assigned}."
  ru: "В программе реализована {used} (см. ниже), а в этой части нужна {assigned}."
low_order:
  en: "{place:capital} your program solves what is shown below. Its error is {error}, and {required} is required."
  ru: "{place:capital} программа решает уравнения, приведённые ниже. Их погрешность — {error}, а требуется {required}."
mend_source:
  en: "Take the source symmetrically about the middle of the step, such as at t + τ/2 throughout."
  ru: "Берите источник симметрично относительно середины шага, например всюду в момент t + τ/2."
mend_closure:
  en: "Use a three-point difference for the derivative."
  ru: "Аппроксимируйте производную трёхточечной разностью."
unmeasured:
  en: "{place:capital} your values satisfy none of the usual equations, and the grid could not be refined to see whether yours is as good. An instructor will look at it."
  ru: "{place:capital} ваши значения не удовлетворяют ни одному из обычных уравнений, а измельчить сетку и оценить ваше не удалось. Работу посмотрит преподаватель."
other_interior:
  en: "The program converges, but at the interior nodes it solves other equations than the assigned scheme's. An instructor will decide whether they may stand for it."
  ru: "Программа сходится, но во внутренних узлах решает не те уравнения, что в заданной схеме. Можно ли их засчитать, решит преподаватель."

never_arrives:
  en: "Starting from {grid} and shortening only the time step, your result does not approach the scheme's."
  ru: "Если, начав с {grid}, уменьшать только шаг по времени, ваш результат не приближается к решению схемы."
slow_in_time:
  en: "Starting from {grid} and shortening only the time step, your result approaches the scheme's at the order {order:.1f}, and {required} is required."
  ru: "Если, начав с {grid}, уменьшать только шаг по времени, ваш результат приближается к решению схемы с порядком {order:.1f}, а требуется {required}."
beside_side:
  en: "The equations fail next to the nodes {place}."
  ru: "Уравнения нарушены рядом с узлами {place}."
mend_half_layer:
  en: "Check the first and last rows of the sweeps, and the half layer's boundary data: those at t + τ/2 will do."
  ru: "Проверьте первую и последнюю строки в прогонках и граничные данные промежуточного слоя: подойдут значения в момент t + τ/2."
no_short_steps:
  en: "Nothing wrong was found, but the program could not be run with shorter time steps, so its order in τ is not confirmed. An instructor will look at it."
  ru: "Ошибок не найдено, но запустить программу с меньшим шагом по времени не удалось, и порядок по τ не подтверждён. Работу посмотрит преподаватель."

method_jacobi: {en: "Jacobi's method", ru: "метод Якоби"}
method_seidel: {en: "Seidel's method", ru: "метод Зейделя"}
method_sor: {en: "over-relaxation", ru: "метод верхней релаксации"}
method_under_relaxation: {en: "under-relaxation", ru: "метод нижней релаксации"}
method_weighted_jacobi: {en: "Jacobi's method with a factor", ru: "метод Якоби с параметром"}
method_mixed: {en: "a mixture of Jacobi's and Seidel's methods", ru: "гибрид методов Якоби и Зейделя"}
method_direct: {en: "a direct solver", ru: "прямой метод"}
with_omega: {en: "{method} (ω = {omega})", ru: "{method} (ω = {omega})"}
by_sweeps:
  en: "Two successive iterates show {method}."
  ru: "По двум последовательным приближениям видно, что это {method}."
by_shape:
  en: "The error that is left when the program stops has the shape that {method} leaves."
  ru: "Погрешность, с которой программа останавливается, имеет тот вид, какой оставляет {method}."
by_count:
  en: "It stops after {count} iterations, far fewer than Seidel's method would need."
  ru: "Число итераций ({count}) намного меньше, чем понадобилось бы методу Зейделя."
afterwards:
  en: "You apply ω after a whole sweep of Seidel's method. Over-relaxation applies it at each node, before the next node reads the value, and converges much faster. An instructor will decide whether yours may stand for it."
  ru: "Вы применяете ω после целой итерации метода Зейделя. В методе верхней релаксации он применяется в каждом узле сразу, до перехода к следующему, и сходимость намного быстрее. Можно ли засчитать ваш вариант, решит преподаватель."
other_method:
  en: "The iterates are those of {used}, but this part asks for {assigned}."
  ru: "В программе реализован {used}, а в этой части нужен {assigned}."
is_jacobi:
  en: "Jacobi's method computes every new value from the old values alone, so it needs a true copy of the array."
  ru: "В методе Якоби все новые значения вычисляются только по старым, поэтому нужна настоящая копия массива."
is_seidel:
  en: "Seidel's method uses each new value as soon as it is computed, with no factor."
  ru: "В методе Зейделя каждое новое значение используется сразу, как только оно вычислено, и без всякого параметра."
is_sor:
  en: "Over-relaxation multiplies each of Seidel's changes by a factor ω between 1 and 2."
  ru: "В методе верхней релаксации каждая поправка метода Зейделя умножается на параметр ω, лежащий между 1 и 2."
partly_fresh:
  en: "A sweep uses only some of the new values that it has already computed, so it lies between Jacobi's and Seidel's methods. An instructor will look at it."
  ru: "За итерацию используется лишь часть уже вычисленных новых значений: это нечто среднее между методами Якоби и Зейделя. Работу посмотрит преподаватель."
direct:
  en: "The result solves the equations to round-off, however large eps is. That is what a direct solver gives, and this part asks for {assigned}."
  ru: "Результат удовлетворяет уравнениям с машинной точностью при любом, даже большом eps. Так работает прямой метод, а в этой части нужен {assigned}."
starts_at_solution:
  en: "The method cannot be told on this variant: interpolating between the sides already gives the solution, so no iteration changes it."
  ru: "На этом варианте определить метод нельзя: интерполяция граничных значений уже даёт решение, и итерации его не меняют."
method_untold:
  en: "Which iteration this is could not be told from the results. It can be if the function takes eps as an argument, and returns its values unrounded; otherwise an instructor will look at it."
  ru: "По результатам не удалось определить, какой это итерационный метод. Это возможно, если функция принимает аргумент eps и не округляет результат; иначе работу посмотрит преподаватель."
stops_soon:
  en: "The iteration stops too soon: with {grid} and eps = {eps:.2g}, one more sweep would change a value by {left:.2g}. Compare eps with the largest change over all nodes."
  ru: "Итерации прекращаются слишком рано: при {grid} и eps = {eps:.2g} следующая итерация изменила бы одно из значений на {left:.2g}. Сравнивайте с eps наибольшее изменение по всем узлам."
ignores_eps:
  en: "The result is the same whatever eps is. If the loop ends after one sweep, check that the old values are a true copy, and not the same array."
  ru: "Результат не зависит от eps. Если цикл завершается после первой итерации, проверьте, что старые значения хранятся в настоящей копии, а не в том же массиве."
stops_too_early_to_tell:
  en: "The iteration stops so early that its error would hide a wrong equation. Take eps as an argument, or make it smaller; otherwise an instructor will look at it."
  ru: "Итерации прекращаются так рано, что за их погрешностью не видно, верны ли уравнения. Принимайте eps аргументом или уменьшите его; иначе работу посмотрит преподаватель."
iteration_covers:
  en: "The error that your iteration leaves on stopping covers the scheme's own, so no order can be observed. That costs nothing."
  ru: "Погрешность, с которой останавливаются итерации, перекрывает погрешность схемы, поэтому порядок измерить нельзя. На оценку это не влияет."

how_order:
  en: "the powers of the steps in the form O(hx^p + hy^q + tau^r), with your numbers for p, q and r"
  ru: "степени шагов в виде O(hx^p + hy^q + tau^r), подставив свои p, q и r"
how_order_stationary:
  en: "the powers of the steps in the form O(hx^p + hy^q), with your numbers for p and q"
  ru: "степени шагов в виде O(hx^p + hy^q), подставив свои p и q"
silent_step:
  en: "{claim} says nothing of the error in {steps}. The whole error is {sharp}: state the order in every step."
  ru: "В оценке {claim} ничего не сказано о погрешности по {steps}. Полная погрешность — {sharp}: укажите порядок по каждому шагу."
false_order:
  en: "You claim {claim}, but the scheme that your program uses is {sharp}. Expand every equation, those on the sides too: the lowest order decides."
  ru: "Вы указали {claim}, но погрешность схемы в вашей программе — {sharp}. Разложите каждое уравнение, в том числе граничные: порядок определяется худшим из них."

error_map: {en: "Error over x and y", ru: "Погрешность по x и y"}
iterations: {en: "Iterations and theory", ru: "Число итераций и теория"}
sweeps: {en: "iterations", ru: "итерации"}

fault_analytic: {en: "the analytic solution is returned", ru: "возвращается аналитическое решение"}
fault_source_time: {en: "the source is taken at the wrong time", ru: "источник взят не в тот момент времени"}
fault_old_data: {en: "a side's values are one layer late", ru: "граничные значения отстают на один слой"}
fault_in_time: {en: "the order in τ is not reached", ru: "не достигнут порядок по τ"}
fault_method: {en: "{used} in place of {assigned}", ru: "реализован {used}, а задан {assigned}"}
fault_stops_soon: {en: "the iteration stops too soon", ru: "итерации прекращаются слишком рано"}
