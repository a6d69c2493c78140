right: {en: "The program converges as required.", ru: "Программа сходится с требуемым порядком."}
one_grid:
  en: "The program's grid is fixed, so its order is that of the scheme it was found to solve."
  ru: "Сетка в программе фиксирована, поэтому её порядок — это порядок найденной в ней схемы."
short:
  en: "Your solution does not converge to the true one as it should."
  ru: "Ваше решение не сходится к истинному так, как должно."
undecided:
  en: "Convergence awaits the same review as the grid."
  ru: "Сходимость ждёт того же решения преподавателя, что и сеточное решение."
then: {en: "{first} {second}", ru: "{first} {second}"}
order:
  en: "Observed order in {step}: {order:.2f} (the reference scheme on the same grids: {usual:.2f})."
  ru: "Наблюдаемый порядок по {step}: {order:.2f} (у эталонной схемы на тех же сетках: {usual:.2f})."
no_error:
  en: "On this variant the scheme has no error in {step} above round-off, so there is no order in {step} to measure."
  ru: "На этом варианте погрешность схемы по {step} не выше ошибок округления, поэтому порядок по {step} измерить нельзя."
no_change:
  en: "Refining {step} changes nothing above the result's round-off."
  ru: "При уменьшении {step} результат меняется лишь в пределах округления."
error:
  en: "On the finest grid the error is {error:.2g}, and the reference scheme's is {usual:.2g}."
  ru: "На самой мелкой сетке погрешность равна {error:.2g}, а у эталонной схемы — {usual:.2g}."
corner:
  en: "The initial and boundary data disagree at a corner, so the true solution is not smooth at t = 0. That is why the largest error over all layers falls more slowly than theory says; any program would show this."
  ru: "Начальное и граничное условия не согласованы в угловой точке, и истинное решение негладко при t = 0. Поэтому наибольшая по всем слоям погрешность убывает медленнее, чем по теории; так будет в любой программе."
ringing:
  en: "Crank-Nicolson hardly damps the short waves that the corner starts, and their ringing makes the ratios wander when τ is large beside h²."
  ru: "Схема Кранка — Николсон почти не гасит короткие волны, идущие от угловой точки, и из-за этих колебаний отношения погрешностей скачут, когда τ велико по сравнению с h²."
interface:
  en: "The error depends on where the interface falls within its cell, so the ratios between successive grids jump about, in any program."
  ru: "Погрешность зависит от положения точки разрыва внутри ячейки, поэтому отношения на соседних сетках скачут в любой программе."
no_solution:
  en: "This variant has no true solution to converge to, so the program was held against the scheme alone."
  ru: "У этого варианта нет истинного решения, к которому можно сходиться, поэтому программа сверялась только со схемой."
coarse:
  en: "On these grids terms of higher order still count, so the reference scheme too shows less than its theoretical order."
  ru: "На этих сетках ещё заметны члены высших порядков, поэтому и эталонная схема показывает порядок ниже теоретического."
faster:
  en: "The leading term of the error is small or zero for this solution, so the observed order is above the theoretical one."
  ru: "Главный член погрешности на этом решении мал или равен нулю, поэтому наблюдаемый порядок выше теоретического."
high_order:
  en: "The program converges faster than second order, by equations that could not be read from its output. An instructor will check the claim {claim} against your derivation."
  ru: "Программа сходится быстрее, чем со вторым порядком, а её уравнения не удалось восстановить по результатам. Заявленный порядок {claim} преподаватель сверит с вашим выводом."
new_layer_end:
  en: "Your end condition is imposed on the new layer, and the initial layer does not quite satisfy it. The first step therefore leaves an error of τ times that mismatch, which at a fixed h looks like first order in τ, in the reference scheme too."
  ru: "Ваше краевое условие поставлено на новом слое, а начальный слой удовлетворяет ему неточно. Поэтому первый шаг вносит погрешность порядка τ, умноженного на эту невязку; при фиксированном h она выглядит как первый порядок по τ, и у эталонной схемы тоже."
blows_up:
  en: "No order can be measured, since the program blows up with {grid}."
  ru: "Порядок измерить нельзя: при {grid} решение разваливается."
unstable:
  en: "Without stability there is no convergence: with {grid}, a fine grid with long steps, the program blows up."
  ru: "Без устойчивости нет сходимости: при {grid}, на мелкой сетке с большими шагами по времени, решение разваливается."
order_alone:
  en: "Observed order in {step}: {order:.2f} (the reference scheme has no error in {step} on this variant)."
  ru: "Наблюдаемый порядок по {step}: {order:.2f} (у эталонной схемы на этом варианте погрешности по {step} нет)."
beneath_error:
  en: "On these grids the scheme's own error still covers the fault, so the errors look right, but the values do not approach the scheme's as required."
  ru: "На этих сетках ошибку ещё скрывает собственная погрешность схемы, поэтому погрешности выглядят правильно, но значения не приближаются к значениям схемы так, как требуется."
not_the_scheme:
  en: "The values cannot show that the assigned scheme converges, for the reason given with the grid."
  ru: "По этим значениям нельзя судить о сходимости заданной схемы; причина указана в проверке сетки."
looks_low:
  en: "That is below the reference's order, but with all steps refined together the difference from the reference falls at the required order, so it costs nothing."
  ru: "Это ниже, чем у эталонной схемы, но при совместном измельчении шагов отличие от неё убывает с требуемым порядком, поэтому на оценку это не влияет."
doubt_low:
  en: "The program approaches the scheme's values on fine grids, yet its observed order is far below the reference scheme's. An instructor will look at it."
  ru: "На мелких сетках программа приближается к значениям схемы, но её наблюдаемый порядок намного ниже, чем у эталонной. Программу посмотрит преподаватель."
