# Short names by which a class's faults are grouped.
row: {en: "{cause} ({place})", ru: "{cause} ({place})"}
other_scheme: {en: "{used} in place of {assigned}", ru: "реализована {used}, а задана {assigned}"}
constant: {en: "a constant is returned", ru: "возвращается константа"}
ignores_grid: {en: "the result does not depend on the grid", ru: "результат не зависит от сетки"}
ignores_tau: {en: "the result does not depend on the time step", ru: "результат не зависит от шага по времени"}
layers_last: {en: "the last layer is not computed", ru: "последний слой не вычисляется"}
layers_later: {en: "the time loop stops early", ru: "цикл по времени обрывается"}
layers_all: {en: "the layers are not advanced or not stored", ru: "слои не пересчитываются или не сохраняются"}
steps_early: {en: "the time loop stops early", ru: "цикл по времени обрывается"}
steps_short: {en: "one time step too few", ru: "сделано на один шаг по времени меньше"}
steps_long: {en: "one time step too many", ru: "сделан лишний шаг по времени"}
nodes_for_intervals: {en: "nodes are confused with intervals", ru: "перепутаны число узлов и число отрезков"}
corner: {en: "an end of the initial layer is wrong", ru: "неверен крайний узел начального слоя"}
seam: {en: "the last node is not copied from the first", ru: "последний узел не скопирован из первого"}
unequal_ends: {en: "the ends of a periodic grid differ", ru: "значения на концах периодической сетки различаются"}
interface_at: {en: "the interface is at the wrong point", ru: "точка разрыва не на своём месте"}
model_problem: {en: "the model problem is solved in place of the real one", ru: "вместо основной задачи решена модельная"}
blows_up: {en: "the values blow up", ru: "решение неограниченно растёт"}
end_unset: {en: "a boundary value is never set", ru: "граничное значение нигде не задаётся"}
some_grids: {en: "wrong on some grids only", ru: "ошибка только на некоторых сетках"}
later_steps: {en: "the later time steps go wrong", ru: "ошибка на последующих шагах по времени"}
first_steps: {en: "the first time steps go wrong", ru: "ошибка на первых шагах по времени"}
some_nodes: {en: "the scheme fails at some nodes", ru: "схема нарушена в части узлов"}
beside: {en: "the sweep goes wrong {place}", ru: "ошибка в прогонке {place}"}
unknown_row: {en: "a wrong equation {place}", ru: "неверное уравнение {place}"}
initial: {en: "a wrong initial layer", ru: "неверный начальный слой"}
personal: {en: "another personal value is written in", ru: "в программе другое личное значение параметра"}
doubt: {en: "the evidence does not decide", ru: "данных для решения недостаточно"}
ignored: {en: "an argument is taken but not used", ru: "аргумент принимается, но не используется"}
must_blow_up: {en: "the unstable run does not blow up", ru: "неустойчивый расчёт не разваливается"}
misrounded: {en: "round-off miscounts the grid", ru: "округление сбивает число узлов"}
not_finite: {en: "the result holds NaN or infinity", ru: "в результате NaN или бесконечность"}
misshapen: {en: "the result has the wrong shape", ru: "результат не того размера"}
accuracy: {en: "the accuracy is not reached", ru: "не достигнута заданная точность"}
no_exact: {en: "no analytic solution", ru: "нет аналитического решения"}
ours: {en: "the grader itself failed", ru: "сбой самой проверки"}
node_zero: {en: "a node at an end stays zero", ru: "в крайнем узле остаётся нуль"}
node_frozen: {en: "a node at an end keeps its initial value", ru: "в крайнем узле остаётся начальное значение"}
long_steps: {en: "unstable for long time steps", ru: "неустойчивость при больших шагах по времени"}
interface_on_node: {en: "wrong where the interface falls on a node", ru: "ошибка, когда точка разрыва попадает в узел"}
unlocated: {en: "the values are not the scheme's", ru: "значения не совпадают со значениями схемы"}
other_closure: {en: "{used} in place of {assigned}", ru: "взята {used}, а нужна {assigned}"}
no_option: {en: "no argument selects the option", ru: "нет аргумента, выбирающего вариант расчёта"}
other_start: {en: "a start of order {used} in place of order {assigned}", ru: "первый слой с порядком {used} вместо {assigned}"}
first_layer: {en: "an inaccurate first layer", ru: "неточный первый слой"}
higher_order: {en: "a scheme of higher order in place of {assigned}", ru: "схема более высокого порядка, а задана {assigned}"}
own_step: {en: "the step does not divide the segment", ru: "шаг не укладывается на отрезке"}
