left: {en: "left", ru: "левом"}
right: {en: "right", ru: "правом"}
variable: {en: "not constant", ru: "непостоянен"}
vanishes:
  en: "The coefficient {name} is zero at x = {x}. The equation degenerates there, so even a correct program may divide by zero or fail to converge. Change {name} so that it stays positive, for example by adding a constant."
  ru: "Коэффициент {name} обращается в нуль при x = {x}. Уравнение там вырождается, и даже верная программа может делить на ноль или не сходиться. Измените {name} так, чтобы он оставался положительным, например прибавьте константу."
negative:
  en: "The coefficient {name} falls to {value} at x = {x}. The problem is ill-posed, and no student's program can converge. Check the sign, and keep {name} positive on the whole domain."
  ru: "Коэффициент {name} опускается до {value} при x = {x}. Задача некорректна, и ни одна программа не даст сходимости. Проверьте знак: {name} должен быть положителен на всём отрезке."
negative_q:
  en: "The coefficient {name} falls to {value} at x = {x}. Diagonal dominance is lost, so students cannot show that the sweep is stable. Check the sign (the equation has −q u), and keep {name} at or above zero."
  ru: "Коэффициент {name} опускается до {value} при x = {x}. Диагональное преобладание нарушено, и студенты не смогут обосновать устойчивость прогонки. Проверьте знак (в уравнении стоит −q u): {name} не должен быть отрицательным."
undefined:
  en: "{name} has no finite value at x = {x}. A correct program that evaluates it there crashes or returns NaN. Change the formula, or move the domain away from that point."
  ru: "{name} не имеет конечного значения при x = {x}. Верная программа, вычисляя его в этой точке, завершится с ошибкой или вернёт NaN. Измените формулу или сдвиньте отрезок."
end_undefined:
  en: "The condition at the {end} end has no finite value at t = {t}. A correct program that evaluates it then crashes or returns NaN. Change its data."
  ru: "Условие на {end} конце не имеет конечного значения при t = {t}. Верная программа, вычисляя его в этот момент, завершится с ошибкой или вернёт NaN. Измените его данные."
jump:
  en: "k jumps at x = {x}, but the problem has no interface there. Ordinary schemes lose their order at a jump, and students are not told to treat it. Declare it with “interface” and give k for each side."
  ru: "k терпит разрыв при x = {x}, но точка разрыва в задаче не объявлена. На разрыве обычные схемы теряют порядок, а студенты о нём не предупреждены. Объявите его ключом «interface» и задайте k для каждой стороны."
end_sign:
  en: "At the {end} end the coefficients of u and of its outward derivative have opposite signs, so the hotter the end, the more heat flows in. The usual stability proofs fail for students, and the solution may grow. Check the signs: cooling is k*u_x = alpha*u on the left and -k*u_x = alpha*u on the right, with alpha ≥ 0."
  ru: "На {end} конце коэффициенты при u и при производной по внешней нормали разных знаков: чем горячее конец, тем больше приток тепла. Обычные доказательства устойчивости у студентов не пройдут, а решение может расти. Проверьте знаки: охлаждение — это k*u_x = alpha*u слева и -k*u_x = alpha*u справа при alpha ≥ 0."
not_periodic:
  en: "The problem is periodic, but {name} is {left} at the left end and {right} at the right. Correct programs then disagree about the first node and lose their order. Give {name} the period of the domain."
  ru: "Задача периодическая, но {name} равно {left} на левом конце и {right} на правом. Верные программы по-разному запишут уравнение в первом узле и потеряют порядок. Сделайте период {name} равным длине отрезка."
periodic_kink:
  en: "The problem is periodic, but {name} has different slopes at the two ends. Correct programs then disagree about the first node and may lose their order. Give {name} the period of the domain."
  ru: "Задача периодическая, но производная {name} на концах различна. Верные программы по-разному запишут уравнение в первом узле и могут потерять порядок. Сделайте период {name} равным длине отрезка."
corner:
  en: "At t = 0 the initial condition gives u = {initial} at the {end} end, and the end's condition gives {boundary}. Students must guess which to put in the corner, and their errors on early layers do not fall as theory says. Change one so that the two agree."
  ru: "При t = 0 начальное условие даёт на {end} конце u = {initial}, а граничное — {boundary}. Студентам придётся гадать, что записать в угловой узел, а погрешность на первых слоях не будет убывать так, как обещает теория. Согласуйте эти два условия."
corner_flux:
  en: "The initial values do not meet the condition at the {end} end: at t = 0 its two sides differ by {gap}. Students' errors over all layers then fall more slowly than the scheme's order says, and Crank–Nicolson rings. Choose initial values whose slope fits the condition, or warn the students."
  ru: "Начальные данные не удовлетворяют условию на {end} конце: при t = 0 его части расходятся на {gap}. Погрешность по всем слоям у студентов будет убывать медленнее, чем следует из порядка схемы, а схема Кранка — Николсон даст осцилляции. Подберите начальное условие с подходящей производной или предупредите студентов."
no_solution:
  en: "{reason} Students' grid solutions will not settle, however right their programs. Change the data so that the problem has a solution."
  ru: "{reason} Сеточные решения у студентов не установятся, даже если программы верны. Измените данные так, чтобы решение существовало."
not_unique:
  en: "The problem has no unique solution: with zero data it has a nonzero one, as when q = 0 and neither end fixes u. Students' linear systems are singular, so the sweep divides by zero. Make q positive, or put u itself into one end's condition."
  ru: "У задачи нет единственного решения: однородная задача имеет ненулевое решение (так бывает, когда q = 0 и ни один конец не задаёт u). Системы у студентов окажутся вырожденными, и прогонка будет делить на ноль. Сделайте q положительным или включите u в условие на одном из концов."
model_unsolvable:
  en: "The model problem cannot be solved, so students have nothing to test their programs on. {reason} Freeze it at another point, or give this variant its own “model”."
  ru: "Модельная задача неразрешима, и студентам не на чем проверить программу. {reason} Заморозьте коэффициенты в другой точке или задайте для варианта свой раздел «model»."
model_point:
  en: "The model problem is frozen at x = {seen}, while the assignment freezes it at {point}. Students who follow the general instruction solve another problem than the one they are marked on. Remove this variant's “frozen_at”."
  ru: "Модельная задача заморожена в точке x = {seen}, а по заданию — в точке {point}. Студенты, следующие общему указанию, решат не ту задачу, по которой их оценят. Уберите «frozen_at» из этого варианта."
model_value:
  en: "In the model problem {name} is {seen}, but the task has {name}({x}) = {frozen}. Students cannot tell which is meant, and one of the two is probably a misprint. Correct it."
  ru: "В модельной задаче коэффициент {name}: {seen}, а в основной {name}({x}) = {frozen}. Студенты не поймут, что имелось в виду; скорее всего, в одном из двух мест опечатка. Исправьте её."
closed_form:
  en: "The formula given as “exact” does not satisfy {place}. Students who are shown it will look for a fault that their programs do not have. Correct the formula or the data."
  ru: "Формула в «exact» не удовлетворяет {place}. Увидев её, студенты станут искать в своих программах несуществующую ошибку. Исправьте формулу или данные."
fails_interior: {en: "the equation", ru: "уравнению"}
fails_left: {en: "the left end's condition", ru: "условию на левом конце"}
fails_right: {en: "the right end's condition", ru: "условию на правом конце"}
fails_interface: {en: "the conditions at the interface", ru: "условиям сопряжения"}
fails_initial: {en: "the initial condition", ru: "начальному условию"}
constant:
  en: "The solution is the constant {value}. Students can return it without any scheme, and have no convergence to study. Change the source, the initial values or the end data."
  ru: "Решение — константа {value}. Её можно выдать без всякой схемы, и исследовать сходимость студентам не на чем. Измените источник, начальное или граничные условия."
settled:
  en: "The solution has settled to {value} before a fifth of the time is over. Students' later layers are all alike, whether their schemes are right or not. Shorten the end time."
  ru: "Решение выходит на {value} раньше, чем проходит пятая часть времени. Поздние слои у студентов будут одинаковы и при верной, и при неверной схеме. Уменьшите конечное время."
steady:
  en: "The solution does not change over the last four fifths of the time. Students' schemes all give the same layers there, right or wrong. Start further from the steady state, or shorten the end time."
  ru: "Последние четыре пятых времени решение не меняется. Любая схема, верная или нет, даст студентам одни и те же слои. Начните дальше от стационарного состояния или уменьшите конечное время."
exact_in_h:
  en: "The course's scheme has no error in h on this solution, as happens with a polynomial of low degree in x. Students have no order in h to measure. Add a term such as a sine or an exponential of x."
  ru: "На этом решении у схемы нет погрешности по h (так бывает с многочленами невысокой степени по x). Студенты не смогут измерить порядок по h. Добавьте слагаемое вроде синуса или экспоненты от x."
exact_in_tau:
  en: "The solution is linear in t, so no scheme has an error in τ on it. Students have no order in τ to measure, and cannot tell the schemes apart. Add a term such as an exponential of t."
  ru: "Решение линейно по t, поэтому погрешности по τ нет ни у одной схемы. Студенты не смогут ни измерить порядок по τ, ни сравнить схемы. Добавьте слагаемое вроде экспоненты от t."
probe:
  en: "{name} = {value} is not on the grid, whose step is {step}. Students must guess between a neighbouring line of the table and interpolation. Move it to {near}."
  ru: "{name} = {value} не попадает на сетку с шагом {step}. Студентам придётся гадать, брать ли соседнюю линию таблицы или интерполировать. Замените значение на {near}."
probe_outside:
  en: "{name} = {value} lies outside [{start}, {stop}], so students have no such profile to plot. Move it to a node inside."
  ru: "{name} = {value} лежит вне отрезка [{start}; {stop}], и такого профиля у студентов нет. Выберите узел внутри отрезка."
unstable:
  en: "Part {part} is unstable on the prescribed grid of {nx} intervals and {nt} steps. A correct program blows up there, and students will take that for their own fault. Take at least {needed} steps, or mark the run “unstable: true” if it is meant."
  ru: "Часть {part} неустойчива на заданной сетке (интервалов: {nx}, шагов: {nt}). Верная программа там разойдётся, и студенты сочтут это своей ошибкой. Возьмите число шагов не меньше {needed} или, если так задумано, пометьте расчёт «unstable: true»."
not_unstable:
  en: "Part {part} is meant to blow up on the grid of {nx} intervals and {nt} steps, but is stable there. Students will look for an instability that does not come. Take fewer steps, or remove “unstable”."
  ru: "Часть {part} должна расходиться на заданной сетке (интервалов: {nx}, шагов: {nt}), но там она устойчива. Студенты будут искать неустойчивость, которой нет. Уменьшите число шагов или уберите «unstable»."
order:
  en: "Part {part} asks for order {asked:g} in {step}, but the course's own scheme has order {reached:g}. Students who follow the course cannot reach it. Lower “order”, or change the part's scheme, closure or interface."
  ru: "В части {part} требуется порядок {asked:g} по {step}, а у схемы из курса он равен {reached:g}. Следуя курсу, студенты его не достигнут. Снизьте «order» или измените scheme, closure либо interface этой части."
accuracy:
  en: "Part {part} cannot reach the accuracy {accuracy} with the course's scheme on any grid that a program has time for. Students would refine for ever. Ask for less accuracy, or choose smoother data or a scheme of higher order."
  ru: "В части {part} схема из курса не даёт точности {accuracy} ни на одной сетке, которую программа успеет посчитать. Студенты будут измельчать сетку без конца. Снизьте точность, возьмите более гладкие данные или схему более высокого порядка."
duplicate:
  en: "It has the same solution as {other}, so two students can hand in the same numbers. Change its data, or remove it."
  ru: "Решение совпадает с решением варианта {other}, и двое студентов смогут сдать одни и те же числа. Измените данные или удалите вариант."
heading:
  en: "{variant} (line {line}): {kind}"
  ru: "{variant} (строка {line}): {kind}"
sound:
  en: "{assignment}: no defects. Variants audited: {count}."
  ru: "{assignment}: дефектов нет. Проверено вариантов: {count}."
summary:
  en: "{assignment}: defects in {faulty} of {count} variants."
  ru: "{assignment}: вариантов с дефектами — {faulty} из {count}."
progress: {en: "Auditing", ru: "Проверка вариантов"}
accepted: {en: "Accepted in the file", ru: "Оставлено намеренно"}
accepted_one: {en: "{variant}, {kind}: {reason}", ru: "{variant}, {kind}: {reason}"}
unusable:
  en: "{reason} No command will use this variant until that is mended."
  ru: "{reason} Пока это не исправлено, ни одна команда с этим вариантом работать не будет."
corner_rate:
  en: "At the {end} end u_t(x, 0) is {initial}, but the given value there starts to change at the rate {boundary}. A kink will travel from that corner, and students will not see their schemes' orders. Make the two agree."
  ru: "На {end} конце u_t(x, 0) равно {initial}, а заданное там значение начинает меняться со скоростью {boundary}. Из этого угла побежит излом, и студенты не увидят порядка своих схем. Согласуйте данные."
never_stable:
  en: "The scheme of {part} is unstable whatever the steps, so even a correct program blows up. Check its signs and the side of its differences, or mark a run as unstable if that is the lesson."
  ru: "Схема части {part} неустойчива при любых шагах, и даже верная программа разойдётся. Проверьте знаки и направление разностей; если же так и задумано, пометьте один из расчётов как unstable."

left_side: {en: "left", ru: "левой"}
right_side: {en: "right", ru: "правой"}
bottom_side: {en: "bottom", ru: "нижней"}
top_side: {en: "top", ru: "верхней"}
fails_bottom: {en: "the bottom side's condition", ru: "условию на нижней стороне"}
fails_top: {en: "the top side's condition", ru: "условию на верхней стороне"}
undefined_at:
  en: "{name} has no finite value at x = {x}, y = {y}. A correct program that evaluates it there crashes or returns NaN. Change the formula, or move the rectangle away from that point."
  ru: "{name} не имеет конечного значения при x = {x}; y = {y}. Верная программа, вычисляя его в этой точке, завершится с ошибкой или вернёт NaN. Измените формулу или сдвиньте прямоугольник."
not_positive_at:
  en: "The coefficient {name} is not positive at x = {x}, y = {y}. The problem degenerates or is ill-posed there, so even a correct program may not converge. Keep {name} positive on the whole rectangle."
  ru: "Коэффициент {name} не положителен при x = {x}; y = {y}. Задача там вырождается или некорректна, и даже верная программа может не сойтись. Коэффициент {name} должен быть положителен во всём прямоугольнике."
side_undefined:
  en: "The condition on the {side} side is not finite everywhere. A correct program that evaluates it crashes or returns NaN. Change the formula."
  ru: "Условие на {side} стороне не всюду конечно. Верная программа, вычисляя его, завершится с ошибкой или вернёт NaN. Измените формулу."
corner_values:
  en: "At the corner x = {x}, y = {y} the values given on its two sides differ by {gap}. Near it the largest error does not fall as the grid is refined. Make the two agree, or warn the students."
  ru: "В углу x = {x}; y = {y} значения, заданные на двух сторонах, расходятся на {gap}. Рядом с ним наибольшая погрешность не убывает при измельчении сетки. Согласуйте условия или предупредите студентов."
side_start:
  en: "The initial values miss the condition on the {side} side by up to {gap}. Students' errors on early layers then do not fall as theory says. Make the two agree, or warn the students."
  ru: "Начальные данные не удовлетворяют условию на {side} стороне: расхождение доходит до {gap}. Погрешность на первых слоях у студентов не будет убывать так, как обещает теория. Согласуйте условия или предупредите студентов."
diverges:
  en: "The iteration of {part} diverges: a sweep multiplies the error by {factor}. No correct program will stop. Reduce the coefficient of u or of the first derivatives, or make the rectangle smaller."
  ru: "Итерации в части {part} расходятся: за одну итерацию погрешность умножается на {factor}. Ни одна верная программа не остановится. Уменьшите коэффициент при u или при первых производных либо сам прямоугольник."
