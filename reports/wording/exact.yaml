problem: {en: "the problem", ru: "задачи"}
model_problem: {en: "the model problem", ru: "модельной задачи"}
point: {en: "x = {x}", ru: "x = {x}"}
point_in_time: {en: "x = {x}, t = {t}", ru: "x = {x} и t = {t}"}
right:
  en: "Your function exact agrees with the true solution of {problem} to within {error:.1e}."
  ru: "Функция exact совпадает с точным решением {problem} с погрешностью не более {error:.1e}."
right_series:
  en: "Your series is right: its terms up to number {terms} agree with the true ones, and it differs from the solution only by the terms that you leave out."
  ru: "Ряд верен: его члены до номера {terms} включительно совпадают с точными, а от решения он отличается лишь на отброшенный остаток."
"off":
  en: "Your function exact is not the solution of {problem}: at {point} it gives {seen:.7g}, and the true value is {true:.7g}."
  ru: "Функция exact не совпадает с решением {problem}: при {point} она даёт {seen:.7g}, а точное значение равно {true:.7g}."
not_finite:
  en: "Your function exact gives no finite number at {point}. Look for a division by zero or an overflow."
  ru: "Функция exact не даёт конечного числа при {point}. Проверьте, нет ли деления на нуль или переполнения."
rounded_constants:
  en: "The terms of this solution nearly cancel, so the rounding of your constants may be the only cause. Compute them in the program, or type more digits; as it stands, your instructor will decide."
  ru: "Слагаемые этого решения почти сокращаются, поэтому причиной может быть одно лишь округление констант. Вычислите их в программе или запишите больше знаков; иначе решение примет преподаватель."
few_terms:
  en: "The series has too few terms: it is right up to number {terms}, and the error is what the later ones would add. Take more, and use the bound on the remainder to see how many."
  ru: "В ряде слишком мало членов: до номера {terms} включительно он верен, а погрешность равна отброшенному остатку. Возьмите больше членов; сколько именно, покажет оценка остатка."
real_problem:
  en: "It solves the real problem, with variable coefficients. The analytic solution is asked for the model problem, whose coefficients are constant."
  ru: "Она решает исходную задачу с переменными коэффициентами. Аналитическое решение требуется для модельной задачи, в которой коэффициенты постоянны."
equation_met:
  en: "It does satisfy the differential equation."
  ru: "Дифференциальному уравнению она удовлетворяет."
unmet_interior:
  en: "It does not satisfy the differential equation: substitute it, and check the exponents and the particular solution."
  ru: "Она не удовлетворяет дифференциальному уравнению: выполните подстановку и проверьте показатели экспонент и частное решение."
unmet_left:
  en: "The condition at the left end is not met: check its signs, and the constants or roots that you found from it."
  ru: "Не выполнено условие на левом конце: проверьте знаки в нём и найденные из него константы или корни."
unmet_right:
  en: "The condition at the right end is not met: check its signs, and the constants or roots that you found from it."
  ru: "Не выполнено условие на правом конце: проверьте знаки в нём и найденные из него константы или корни."
unmet_periodic:
  en: "It is not periodic: u and its derivative must each take one value at both ends."
  ru: "Не выполнено условие периодичности: значения u и производной на обоих концах должны совпадать."
unmet_interface:
  en: "The conditions at the interface are not met: both u and the flux k u' must be continuous there."
  ru: "Не выполнены условия сопряжения: в точке разрыва коэффициентов должны быть непрерывны и u, и поток k u'."
unmet_initial:
  en: "It does not start from the initial data. In a series, check the coefficients and the norm of the eigenfunctions."
  ru: "Не выполнено начальное условие. Если решение записано рядом, проверьте коэффициенты и норму собственных функций."
frozen:
  en: "Check too that your constant coefficients are the model problem's."
  ru: "Проверьте также, что постоянные коэффициенты взяты именно из модельной задачи."
fault_wrong: {en: "wrong analytic solution", ru: "неверное аналитическое решение"}
fault_few_terms: {en: "too few terms in the series", ru: "слишком мало членов ряда"}
fault_not_finite: {en: "the analytic solution is not finite", ru: "аналитическое решение не конечно"}
fault_real_problem:
  en: "the function exact solves the real problem, not the model one"
  ru: "функция exact решает исходную задачу вместо модельной"
table: {en: "Your analytic solution and the true one", ru: "Ваше аналитическое решение и точное"}
table_at:
  en: "Your analytic solution and the true one at t = {t}"
  ru: "Ваше аналитическое решение и точное при t = {t}"
yours: {en: "yours", ru: "ваше"}
"true": {en: "true", ru: "точное"}
difference: {en: "difference", ru: "разность"}
