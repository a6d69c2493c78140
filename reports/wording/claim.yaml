# The checks of the order and the stability condition that a student claims.

no_order: {en: "You state no order of accuracy.", ru: "Порядок аппроксимации не указан."}
no_stability: {en: "You state no stability condition.", ru: "Условие устойчивости не указано."}
where_to:
  en: "In submission.yaml, under “claims:” and then “{part}:”, write “{key}:” and {how}."
  ru: "В файле submission.yaml в разделе «claims:», внутри «{part}:», напишите «{key}:» и {how}."
how_order:
  en: "the powers of the steps in the form O(tau^p + h^q), with your numbers for p and q"
  ru: "степени шагов в виде O(tau^p + h^q), подставив свои p и q"
how_order_stationary:
  en: "the power of the step in the form O(h^p), with your number for p"
  ru: "степень шага в виде O(h^p), подставив своё p"
how_stability:
  en: "either an inequality for the steps, such as tau <= h^2/10, or the word unconditional"
  ru: "либо неравенство для шагов, например tau <= h^2/10, либо слова «безусловно устойчива»"
how_dominance:
  en: "the property of the matrix that makes the sweep stable, in words or as an inequality in its coefficients a, b, c"
  ru: "свойство матрицы, при котором прогонка устойчива: словами или неравенством для коэффициентов a, b, c"
unreadable:
  en: "Your claim “{claim}” was not understood. {reason}"
  ru: "Утверждение «{claim}» разобрать не удалось. {reason}"
too_long:
  en: "It is longer than {limit} characters: give the result alone."
  ru: "Оно длиннее {limit} знаков: оставьте только результат."
no_order_found:
  en: "It does not say which order goes with which step."
  ru: "Из него не видно, какой порядок относится к какому шагу."
not_powers:
  en: "It is not a sum of powers of the steps that shrinks with them."
  ru: "Это не сумма степеней шагов, которая убывает вместе с ними."
no_condition_found:
  en: "It holds no inequality for the steps, and does not say that none is needed."
  ru: "В нём нет неравенства для шагов и не сказано, что ограничений нет."
no_dominance_found:
  en: "It names no condition on the matrix."
  ru: "В нём не названо условие на матрицу."

right_order:
  en: "{claim} is the order of the scheme that your program uses."
  ru: "{claim} — верный порядок для схемы, по которой считает ваша программа."
right_order_accepted:
  en: "{claim} is right for the assigned scheme."
  ru: "{claim} — верный порядок для заданной схемы."
parabolic:
  en: "That holds because stability ties τ to h. With independent steps the error is {sharp}."
  ru: "Это верно потому, что условие устойчивости связывает τ с h. При независимых шагах погрешность равна {sharp}."
weak_order:
  en: "{claim} is true, but the scheme does better: its error is {sharp}. Carry the Taylor expansion on to the first term that does not cancel."
  ru: "Оценка {claim} верна, но схема точнее: её погрешность равна {sharp}. Продолжите разложение Тейлора до первого члена, который не сокращается."
one_step:
  en: "{claim} says nothing of the error in {step}. The whole error is {sharp}: state the order in both steps."
  ru: "Оценка {claim} ничего не говорит о погрешности по {step}. Полная погрешность равна {sharp}: укажите порядок по обоим шагам."
at_end: {en: "At x = {at}", ru: "При x = {at}"}
at_initial: {en: "In the first step", ru: "На первом шаге"}
at_interior: {en: "At the interior nodes", ru: "Во внутренних узлах"}
at_interface: {en: "At the interface", ru: "В точке разрыва"}
solves:
  en: "{place} your program solves {row}."
  ru: "{place} ваша программа решает уравнение {row}."
limiting_row:
  en: "{place} your program solves the equation shown below."
  ru: "{place} ваша программа решает уравнение, приведённое ниже."
false_order:
  en: "Its truncation error has the term {leading}, so the whole scheme is {sharp}, while you claim {claim}."
  ru: "В его погрешности аппроксимации есть член {leading}, поэтому вся схема имеет порядок {sharp}, а у вас указано {claim}."
also:
  en: "{place} the order is below your claim too."
  ru: "{place} порядок тоже ниже заявленного."
interior_right:
  en: "At the interior nodes your claim holds."
  ru: "Для внутренних узлов ваша оценка верна."
false_order_measured:
  en: "As measured on your program, the error is {sharp}, while you claim {claim}. Expand every equation, those at the ends too: the lowest order decides."
  ru: "По измерениям на вашей программе погрешность равна {sharp}, а у вас указано {claim}. Разложите каждое уравнение, в том числе граничные: решает наименьший порядок."
false_order_accepted:
  en: "You claim {claim}, but the error of the assigned scheme is {sharp}. Expand every equation, those at the ends too: the lowest order decides."
  ru: "У вас указано {claim}, но погрешность заданной схемы равна {sharp}. Разложите каждое уравнение, в том числе граничные: решает наименьший порядок."
no_order_to_have:
  en: "You claim {claim}, but the equations that your program solves do not approximate the problem, so they have no order. Mend the program first."
  ru: "У вас указано {claim}, но уравнения, которые решает ваша программа, не аппроксимируют задачу, и порядка у них нет. Сначала исправьте программу."
not_derived:
  en: "The order of this scheme could not be derived, because a coefficient is not smooth at an end or at the interface. Your instructor will judge {claim}."
  ru: "Вывести порядок этой схемы не удалось: на границе или в точке разрыва один из коэффициентов негладкий. Оценку {claim} проверит преподаватель."

is_unconditional: {en: "the scheme is unconditionally stable", ru: "схема безусловно устойчива"}
is_unstable: {en: "the scheme is unstable whatever the steps", ru: "схема неустойчива при любых шагах"}
is_conditional:
  en: "the scheme is stable when {condition}"
  ru: "схема устойчива при {condition}"
is_conditional_here:
  en: "the scheme is stable when {condition}, which in your variant is {here}"
  ru: "схема устойчива при {condition}, то есть в вашем варианте при {here}"
right_stability: {en: "“{claim}” is right: {truth}.", ru: "«{claim}» — верно: {truth}."}
right_in_maximum_norm:
  en: "“{claim}” is right: it suffices for stability in the maximum norm. By Fourier modes, {truth}."
  ru: "«{claim}» — верно: этого достаточно для устойчивости в равномерной норме. По спектральному признаку {truth}."
weak_stability:
  en: "“{claim}” is enough for stability, but asks more than is needed: {truth}."
  ru: "Условия «{claim}» для устойчивости достаточно, но оно строже, чем нужно: {truth}."
false_stability:
  en: "You claim “{claim}”, but {truth}."
  ru: "У вас указано «{claim}», но {truth}."
counterexample:
  en: "Your claim allows h = {h} with τ = {tau}, but with those steps an error grows {factor} times at every step."
  ru: "Ваше условие допускает h = {h} и τ = {tau}, но при таких шагах ошибка на каждом слое умножается на {factor}."
incomplete:
  en: "“{claim}” does not say for which time steps the scheme is stable. In full: {truth}."
  ru: "Из слов «{claim}» не видно, при каких шагах по времени схема устойчива. Полный ответ: {truth}."
lacks_h:
  en: "“{claim}” bounds τ without saying for which h. In full: {truth}."
  ru: "В условии «{claim}» не сказано, для какого h оно получено. Полный ответ: {truth}."
right_dominance:
  en: "Right: diagonal dominance is what makes the sweep stable."
  ru: "Верно: устойчивость прогонки обеспечивается диагональным преобладанием."
right_sufficient:
  en: "Right: that is enough for the sweep to be stable."
  ru: "Верно: для устойчивости прогонки этого достаточно."
right_on_any_grid:
  en: "Right: the sweep is stable on any grid."
  ru: "Верно: прогонка устойчива на любой сетке."
false_dominance:
  en: "You claim “{claim}”, but the sweep needs the diagonal coefficient to outweigh the other two."
  ru: "У вас указано «{claim}», но для прогонки нужно, чтобы диагональный коэффициент по модулю был не меньше суммы модулей двух других."
incomplete_dominance:
  en: "“{claim}” does not name the condition under which the sweep is stable: diagonal dominance."
  ru: "В утверждении «{claim}» не названо условие устойчивости прогонки — диагональное преобладание."

fault_no_order: {en: "no order stated", ru: "не указан порядок"}
fault_unreadable_order: {en: "order claim not understood", ru: "не удалось разобрать порядок"}
fault_weak_order: {en: "order understated", ru: "порядок занижен"}
fault_one_step: {en: "order stated in one step only", ru: "порядок указан только по одному шагу"}
fault_false_order: {en: "order overstated", ru: "порядок завышен"}
fault_no_stability: {en: "no stability condition stated", ru: "не указано условие устойчивости"}
fault_unreadable_stability: {en: "stability claim not understood", ru: "не удалось разобрать условие устойчивости"}
fault_weak_stability: {en: "stability condition stricter than needed", ru: "условие устойчивости строже, чем нужно"}
fault_false_stability: {en: "wrong stability condition", ru: "неверное условие устойчивости"}
fault_incomplete: {en: "incomplete stability claim", ru: "условие устойчивости неполное"}
no_scheme:
  en: "A claim is about the scheme in your program, and the work holds no scheme for this part yet."
  ru: "Утверждение относится к схеме в вашей программе, а схемы для этой части в работе пока нет."
