hints:
  en: "This report gives hints only. The true values and the verdicts on your claims are not shown."
  ru: "В этом отчёте только подсказки. Точные значения и результаты проверки ваших утверждений скрыты."
marks:
  en: "This report gives the points only."
  ru: "В этом отчёте только баллы."
score:
  en: "The instructor set the score to {points}. {comment}"
  ru: "Преподаватель выставил итоговый балл: {points}. {comment}"
full_report: {en: "The full report, for the instructor", ru: "Полный отчёт для преподавателя"}

claim_withheld:
  en: "This claim counts towards your mark, but its result is not shown in a hint."
  ru: "Это утверждение войдёт в оценку, но в подсказках результат его проверки не показывается."
claim_absent:
  en: "You have not made this claim, and it carries points."
  ru: "Вы не сделали этого утверждения, а за него начисляются баллы."
claim_optional:
  en: "You have not made this claim. It is optional."
  ru: "Вы не сделали этого утверждения. Оно необязательно."
order_unreadable:
  en: "Your claim could not be read. Write it as O(h^p) or O(tau^p + h^q), with your own p and q."
  ru: "Не удалось прочитать ваше утверждение. Запишите его как O(h^p) или O(tau^p + h^q) со своими p и q."

pass: {en: "Passed.", ru: "Проверка пройдена."}
skipped: {en: "This check does not count for this work.", ru: "Для этой работы проверка не учитывается."}
review:
  en: "The grader cannot decide this check, so your instructor will look at it."
  ru: "Автоматическая проверка не дала ответа, поэтому здесь решение примет преподаватель."
follows:
  en: "Mend the check that this one follows from, and try again."
  ru: "Сначала исправьте исходную ошибку и проверьте работу снова."
fail: {en: "This check fails.", ru: "Проверка не пройдена."}
fail_runs:
  en: "The program does not give finite values at all the nodes of each grid."
  ru: "Программа не выдаёт конечных значений во всех узлах каждой сетки."
fail_grid:
  en: "Your values do not satisfy the assigned difference scheme."
  ru: "Ваши значения не удовлетворяют заданной разностной схеме."
fail_convergence:
  en: "As the grid is refined, your values do not approach the solution as fast as the task requires."
  ru: "При измельчении сетки ваши значения приближаются к решению не так быстро, как требуется в задании."
fail_accuracy:
  en: "Your values are not as accurate as the task requires."
  ru: "Ваши значения не достигают требуемой точности."
fail_exact:
  en: "Your analytic solution is not that of the problem. Substitute it into the equation and into each condition."
  ru: "Ваше аналитическое решение не является решением задачи. Подставьте его в уравнение и в каждое из условий."
fail_rules:
  en: "The program breaks a rule on your sheet."
  ru: "Программа нарушает одно из правил, указанных в листе задания."
where_left: {en: "Look at the left end.", ru: "Проверьте левую границу."}
where_right: {en: "Look at the right end.", ru: "Проверьте правую границу."}
where_bottom: {en: "Look at the bottom side.", ru: "Проверьте нижнюю границу."}
where_top: {en: "Look at the top side.", ru: "Проверьте верхнюю границу."}
where_interior: {en: "Look at the interior nodes.", ru: "Проверьте внутренние узлы."}
where_interface: {en: "Look at the interface.", ru: "Проверьте точку разрыва коэффициентов."}
where_initial: {en: "Look at the first layers.", ru: "Проверьте первые слои."}
where_time: {en: "Look at how the layers follow each other in time.", ru: "Проверьте переход от слоя к слою по времени."}
at_line: {en: "See {place}.", ru: "См. {place}."}
late:
  en: "Days past the due time: {days}. The penalty for them is not in the score shown."
  ru: "Дней после срока сдачи: {days}. Штраф за них в показанных баллах не учтён."
points_of: {en: "{check}: points", ru: "{check}: баллы"}
hint_score:
  en: "The score leaves the claims out, and is scaled to 100, so your mark may differ."
  ru: "Баллы подсчитаны без утверждений и приведены к 100, поэтому оценка может отличаться."
at_cell:
  en: "The first wrong value: {cell} ({page})."
  ru: "Первое неверное значение: {cell} ({page})."
