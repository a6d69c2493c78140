# A scheme's truncation error and stability.

interior: {en: "Interior nodes", ru: "Внутренние узлы"}
first_medium: {en: "Nodes left of the interface", ru: "Узлы левее точки разрыва"}
beyond: {en: "Nodes right of the interface", ru: "Узлы правее точки разрыва"}
end: {en: "End x = {at}", ru: "Граница x = {at}"}
before: {en: "Node A, before the interface", ru: "Узел A, перед разрывом"}
after: {en: "Node A + 1, after the interface", ru: "Узел A + 1, за разрывом"}
interface: {en: "Interface", ru: "Условия сопряжения"}
initial: {en: "Initial layer", ru: "Начальный слой"}
row: {en: "Equation", ru: "Уравнение"}
error: {en: "Truncation error", ru: "Погрешность аппроксимации"}
error_value: {en: "Error in the continuity of u", ru: "Погрешность в непрерывности u"}
error_flux: {en: "Error in the continuity of the flux", ru: "Погрешность в непрерывности потока"}
order: {en: "Order", ru: "Порядок"}
whole: {en: "The whole scheme", ru: "Схема в целом"}
exact: {en: "none", ru: "нет"}
exact_row:
  en: "The solution satisfies this equation exactly: it has no truncation error."
  ru: "Решение удовлетворяет этому уравнению точно: погрешности аппроксимации нет."
no_error:
  en: "On this problem the scheme has no truncation error."
  ru: "На этой задаче у схемы нет погрешности аппроксимации."
inconsistent:
  en: "The scheme is inconsistent: its error does not vanish as the grid is refined, so it has no order."
  ru: "Схема не аппроксимирует задачу: при измельчении сетки погрешность не стремится к нулю, и порядка у схемы нет."
conditional:
  en: "The scheme is only conditionally consistent: it approximates the problem if the steps shrink so that {terms} goes to zero."
  ru: "Аппроксимация условная: схема приближает задачу, только если при измельчении сетки {terms} стремится к нулю."
mixed_term:
  en: "A term in h·τ does not lower the order: h·τ ≤ (h² + τ²)/2."
  ru: "Слагаемое с h·τ не понижает порядок: h·τ ≤ (h² + τ²)/2."
centre:
  en: "Next to no heat passes through the centre of symmetry, so an error in the slope there counts with one more power of h (in a cylinder, up to a logarithm)."
  ru: "Через центр симметрии поток почти не идёт, поэтому ошибка в производной там учитывается с дополнительным множителем h (в цилиндре — с точностью до логарифма)."
expand:
  en: "Put the solution u in place of y, bring everything to one side, and expand by Taylor's formula about the node."
  ru: "Подставим вместо y решение u, перенесём всё в одну часть и разложим по формуле Тейлора в этом узле."
expand_in_time:
  en: "Put the solution u in place of y, bring everything to one side, and expand by Taylor's formula about the node, on layer j."
  ru: "Подставим вместо y решение u, перенесём всё в одну часть и разложим по формуле Тейлора в этом узле на слое j."
divide_interior:
  en: "Divide by {divisor}, so that the differential equation stands with the factor 1."
  ru: "Разделим на {divisor}, чтобы дифференциальное уравнение входило с множителем 1."
divide_end:
  en: "Divide by {divisor}: this equation stands for the boundary condition, and its order is taken as a boundary condition's."
  ru: "Разделим на {divisor}: это уравнение заменяет граничное условие, и порядок у него определяется как у граничного условия."
reduce_interior:
  en: "The differential equation and its derivatives cancel all but these leading terms."
  ru: "В силу дифференциального уравнения и его производных остаются такие главные члены."
reduce_end:
  en: "The boundary condition, the differential equation and their derivatives cancel all but these leading terms."
  ru: "В силу граничного условия, дифференциального уравнения и их производных остаются такие главные члены."
lacks_statement:
  en: "The expansion of this equation lacks the main term of what it should approximate. It begins as follows."
  ru: "В разложении этого уравнения нет главного члена того, что оно должно приближать. Разложение начинается так."
pair:
  en: "The interface x0 lies θ·h past the node A, 0 ≤ θ ≤ 1. Expand both equations about x0, each value from its own side (− left, + right), and solve the pair for the jumps of u and of k·u_x, which must both be zero."
  ru: "Точка разрыва x0 лежит на θ·h правее узла A, 0 ≤ θ ≤ 1. Разложим оба уравнения в точке x0, каждое значение со своей стороны (− слева, + справа), и выразим из них скачки u и k·u_x: оба должны равняться нулю."

amplification: {en: "Amplification factor", ru: "Множитель перехода"}
fourier_always:
  en: "|λ| ≤ 1 for every mode, whatever the steps: the scheme is unconditionally stable."
  ru: "|λ| ≤ 1 для всех гармоник при любых шагах: схема безусловно устойчива."
fourier_conditionally: {en: "Stable (|λ| ≤ 1) when", ru: "Устойчива (|λ| ≤ 1) при"}
fourier_never:
  en: "Whatever the steps, some mode has |λ| > 1: the scheme is always unstable."
  ru: "При любых шагах найдётся гармоника с |λ| > 1: схема абсолютно неустойчива."
fourier_unknown:
  en: "No closed form was found for the condition |λ| ≤ 1."
  ru: "Условие |λ| ≤ 1 не удалось записать в замкнутом виде."
for_tau: {en: "For τ, if this bound is positive", ru: "Для τ, если эта граница положительна"}
worst_point:
  en: "The coefficients are frozen at a point x. The condition must hold at every x, so the point where k/c is largest decides."
  ru: "Коэффициенты заморожены в точке x. Условие должно выполняться при всех x, поэтому решает точка, где k/c наибольшее."
maximum_always:
  en: "The maximum principle holds whatever the steps."
  ru: "Принцип максимума выполнен при любых шагах."
maximum_conditionally: {en: "The maximum principle holds when", ru: "Принцип максимума выполнен при"}
maximum_never:
  en: "Some weight is negative whatever the steps, so the maximum principle does not apply."
  ru: "При любых шагах один из весов отрицателен, поэтому принцип максимума неприменим."
ends_tighten:
  en: "The ends tighten this a little: with {nx} intervals (h = {h}) the step matrix is stable up to τ = {limit}, against {textbook} for the interior alone. The gap closes as h shrinks."
  ru: "Граничные условия немного ужесточают это условие: при числе отрезков {nx} (h = {h}) матрица перехода устойчива до τ = {limit}, а внутренние узлы допускают {textbook}. С уменьшением h разница исчезает."
ends_decide:
  en: "The equations at the ends are more demanding than the interior: the step matrix is stable only for τ ≤ {ratio:.3g}·h²."
  ru: "Уравнения на границах требовательнее внутренних: матрица перехода устойчива лишь при τ ≤ {ratio:.3g}·h²."
ends_unstable:
  en: "With its equations at the ends, the step matrix has an eigenvalue beyond 1 in modulus at every step: the scheme is unstable."
  ru: "С такими уравнениями на границах у матрицы перехода при любом шаге есть собственное значение, по модулю большее 1: схема неустойчива."
any_step: {en: "any", ru: "любой"}
no_step: {en: "none", ru: "нет"}
largest_factor: {en: "Largest |λ|", ru: "Наибольший |λ|"}
spectral_radius: {en: "Spectral radius, with the ends", ru: "Спектральный радиус с учётом границ"}

diffusion: {en: "Grid diffusion", ru: "Сеточная диффузия"}
diffusion_meaning:
  en: "The equation damps the mode of wave number κ at the rate κ² (times k/c), and the scheme at the rate −ln|λ|/τ. The two agree for long waves. Where the scheme's rate is below zero, the mode grows."
  ru: "Уравнение гасит гармонику с волновым числом κ со скоростью κ² (умноженной на k/c), а схема — со скоростью −ln|λ|/τ. На длинных волнах они совпадают. Там, где скорость у схемы отрицательна, гармоника растёт."
with_step: {en: "τ = {tau}", ru: "τ = {tau}"}
exact_rate: {en: "exact, κ²", ru: "точная, κ²"}
saw_tooth: {en: "the saw-tooth mode (κh = π)", ru: "пилообразная гармоника (κh = π)"}
mode: {en: "the mode with κh = {phase:.2f}", ru: "гармоника с κh = {phase:.2f}"}
blows_up:
  en: "The run with h = {h} and τ = {tau} must blow up. On this grid the scheme is stable only up to τ = {limit}, and here {mode} grows by the factor |λ| = {factor} at every step."
  ru: "Расчёт с h = {h} и τ = {tau} должен разойтись. На этой сетке схема устойчива только до τ = {limit}, а здесь {mode} на каждом шаге умножается по модулю на |λ| = {factor}."
blows_up_at_ends:
  en: "The run with h = {h} and τ = {tau} must blow up. With its ends, the step matrix is stable only up to τ = {limit}, and here its spectral radius is {factor}."
  ru: "Расчёт с h = {h} и τ = {tau} должен разойтись. С учётом границ матрица перехода устойчива только до τ = {limit}, а здесь её спектральный радиус равен {factor}."
growth:
  en: "By step {steps} that is a factor of about 10^{decades}. Even if the data hold none of this mode, round-off puts it in at 10^−16, and by step {soon} it is as large as the solution. The fault is the time step's, not the program's."
  ru: "К шагу {steps} набегает множитель около 10^{decades}. Даже если в данных этой гармоники нет, её вносят ошибки округления порядка 10^−16, и к шагу {soon} она сравнивается с решением. Дело в шаге по времени, а не в программе."
growth_to:
  en: "By step {steps} that is a factor of about {factor}. Even if the data hold none of this mode, round-off puts it in at 10⁻¹⁶, and by step {soon} it is as large as the solution. The time step is to blame, not the program."
  ru: "К шагу {steps} набегает множитель около {factor}. Даже если в данных этой гармоники нет, её вносят ошибки округления порядка 10⁻¹⁶, и к шагу {soon} она сравнивается с решением. Дело в шаге по времени, а не в программе."
stable_run:
  en: "With h = {h} and τ = {tau} no mode grows in this scheme, so it does not blow up."
  ru: "При h = {h} и τ = {tau} в этой схеме ни одна гармоника не растёт, поэтому расчёт не расходится."

sweep_rows:
  en: "Write each equation as a·y[i−1] + b·y[i] + c·y[i+1] = d. The margins are for a grid of {nx} intervals."
  ru: "Запишем каждое уравнение в виде a·y[i−1] + b·y[i] + c·y[i+1] = d. Запас посчитан на сетке с числом отрезков {nx}."
sweep_rows_step: {en: "{rows} The time step is {tau}.", ru: "{rows} Шаг по времени равен {tau}."}
margin: {en: "Least (|b| − |a| − |c|)/|b|", ru: "Наименьший запас (|b| − |a| − |c|)/|b|"}
wide_row: {en: "not a three-point equation", ru: "уравнение не трёхточечное"}
dominant:
  en: "The three-point equations are diagonally dominant, |b| ≥ |a| + |c|, and strictly so in at least one: the sweep is stable."
  ru: "В трёхточечных уравнениях есть диагональное преобладание, |b| ≥ |a| + |c|, и хотя бы в одном оно строгое: прогонка устойчива."
never_strict:
  en: "|b| = |a| + |c| in every equation. With no strict inequality the matrix may be singular."
  ru: "Во всех уравнениях |b| = |a| + |c|. Без строгого неравенства матрица может оказаться вырожденной."
not_dominant:
  en: "Diagonal dominance, |b| ≥ |a| + |c|, fails on a grid of {nx} intervals ({row}), so it does not guarantee that the sweep is stable."
  ru: "На сетке с числом отрезков {nx} диагональное преобладание |b| ≥ |a| + |c| нарушено ({row}), поэтому устойчивость прогонки не гарантирована."

near_left: {en: "The node next to the left end (i = 1)", ru: "Узел рядом с левым концом (i = 1)"}
near_right: {en: "The node next to the right end (i = N − 1)", ru: "Узел рядом с правым концом (i = N − 1)"}
start: {en: "First layer (j = 0)", ru: "Первый слой (j = 0)"}
divide_local:
  en: "Divide by {divisor}: this equation serves one node or one step only, so its error counts for less than an interior equation's."
  ru: "Разделим на {divisor}: это уравнение действует лишь в одном узле или на одном шаге, поэтому его погрешность значит меньше, чем у внутреннего."
reduce_start:
  en: "The initial conditions, the differential equation and their derivatives cancel all but these leading terms."
  ru: "В силу начальных условий, дифференциального уравнения и их производных остаются такие главные члены."
fastest_point:
  en: "The coefficients are frozen at a point. The condition must hold at every x and t, so the largest speed decides."
  ru: "Коэффициенты заморожены в точке. Условие должно выполняться при всех x и t, поэтому решает наибольшая скорость."
modified: {en: "Modified equation", ru: "Дифференциальное приближение"}
modified_meaning:
  en: "Expand the interior equation, with its coefficients frozen and its lower terms left out, and use the expansion itself to remove the higher derivatives in t. The grid solution follows this equation more closely than the original one."
  ru: "Разложим внутреннее уравнение с замороженными коэффициентами и без младших членов, а старшие производные по t исключим с помощью самого разложения. Этому уравнению сеточное решение удовлетворяет точнее, чем исходному."
modified_terms_1:
  en: "A term in u_xx is the scheme's viscosity: it smears a front, and if it is negative the scheme is unstable. A term in u_xxx is dispersion: it makes ripples beside a front."
  ru: "Член с u_xx — схемная вязкость: она размывает фронт, а если она отрицательна, схема неустойчива. Член с u_xxx — дисперсия: из-за неё рядом с фронтом возникают осцилляции."
modified_terms_2:
  en: "A term in u_xxt damps the waves. A term in u_xxxx is dispersion: it makes their speed depend on their length."
  ru: "Член с u_xxt гасит волны. Член с u_xxxx — дисперсия: из-за неё скорость волны зависит от её длины."
waves: {en: "Dissipation and dispersion", ru: "Диссипация и дисперсия"}
waves_meaning:
  en: "The equation carries every mode at one speed c, and keeps its amplitude. In one step the scheme multiplies the amplitude by |λ|, and moves the mode at the speed c(κ). C = |c|τ/h is the Courant number."
  ru: "Уравнение переносит все гармоники с одной скоростью c и сохраняет их амплитуду. Схема за шаг умножает амплитуду на |λ| и сдвигает гармонику со скоростью c(κ). C = |c|τ/h — число Куранта."
dissipation: {en: "Dissipation", ru: "Диссипация"}
dispersion: {en: "Dispersion", ru: "Дисперсия"}
with_courant: {en: "C = {courant:.3g}", ru: "C = {courant:.3g}"}
exact_wave: {en: "exact", ru: "точное значение"}

side: {en: "Side {axis} = {at}", ru: "Сторона {axis} = {at}"}
stage: {en: "Stage {number}", ru: "Этап {number}"}
half_layer:
  en: "The two stages' operators on the half layer commute. Apply each to the other stage and subtract: the half layer drops out, and one equation between whole layers remains. It gives the order and the stability."
  ru: "Операторы, действующие на промежуточный слой на двух этапах, перестановочны. Применим каждый к уравнению другого этапа и вычтем: промежуточный слой исключается, и остаётся одно уравнение для целых слоёв. По нему и находятся порядок и условие устойчивости."
expand_on_rectangle:
  en: "Put the solution in place of the grid function, bring everything to one side, and expand by Taylor's formula about the node."
  ru: "Подставим решение вместо сеточной функции, перенесём всё в одну часть и разложим по формуле Тейлора в окрестности узла."
worst_point_on_rectangle:
  en: "The coefficients are frozen at a point. The condition must hold at every point of the rectangle."
  ru: "Коэффициенты заморожены в точке. Условие должно выполняться в каждой точке прямоугольника."
iterations_on:
  en: "On a grid of {nx} by {ny} intervals, each iteration in the long run multiplies the error by the spectral radius of the method."
  ru: "На сетке из {nx} на {ny} интервалов каждая итерация в пределе умножает погрешность на спектральный радиус метода."
iterations_diverge:
  en: "For Jacobi's method it is {factor}, which is not below 1: the iterations diverge."
  ru: "Для метода Якоби он равен {factor}, то есть не меньше 1: итерации расходятся."
method: {en: "Method", ru: "Метод"}
per_sweep: {en: "Spectral radius", ru: "Спектральный радиус"}
sweeps: {en: "Iterations for six digits", ru: "Итераций на шесть знаков"}
jacobi: {en: "Jacobi", ru: "Якоби"}
seidel: {en: "Seidel", ru: "Зейдель"}
sor: {en: "Over-relaxation, best ω", ru: "Верхняя релаксация, лучшее ω"}
best_omega:
  en: "The best factor is ω = {omega}. When both steps are halved, Jacobi's and Seidel's methods need four times the iterations, and over-relaxation with the best ω twice."
  ru: "Лучший параметр релаксации: ω = {omega}. Если оба шага уменьшить вдвое, методам Якоби и Зейделя понадобится вчетверо больше итераций, а верхней релаксации с лучшим ω — вдвое."
