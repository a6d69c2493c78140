domain:
  en: "The problem cannot be posed on [{start}, {stop}]: the left end must lie before the right one, and a radius cannot be negative."
  ru: "Задачу нельзя поставить на отрезке [{start}; {stop}]: левый конец должен быть меньше правого, а радиус не может быть отрицательным."
end_time:
  en: "The end time is {end_time}; it must be a positive number."
  ru: "Конечное время равно {end_time}, а должно быть положительным числом."
not_positive:
  en: "The coefficient {name} is not positive near x = {x}, so the problem is ill-posed."
  ru: "Коэффициент {name} не положителен вблизи x = {x}, поэтому задача некорректна."
undefined:
  en: "The problem has no solution: {name} has no finite value at {variable} = {point}."
  ru: "Задача не имеет решения: {name} не имеет конечного значения при {variable} = {point}."
left_data: {en: "the left end's condition", ru: "условие на левом конце"}
right_data: {en: "the right end's condition", ru: "условие на правом конце"}
degenerate_end:
  en: "The conductance vanishes at the end x = {x}, so no bounded solution can be made to meet the condition there."
  ru: "На конце x = {x} коэффициент при производной обращается в нуль, поэтому ограниченного решения с заданным там условием нет."
not_unique:
  en: "The problem has no unique solution: with zero data it has a non-zero one, as when q = 0 and neither end fixes u."
  ru: "У задачи нет единственного решения: однородная задача имеет ненулевое решение (так бывает, когда q = 0 и ни один конец не задаёт u)."
overflow:
  en: "The solution outgrows the range of floating-point numbers before the end time."
  ru: "Решение выходит за пределы чисел с плавающей точкой раньше конечного времени."
unsettled:
  en: "No true solution was found: the values do not settle as the mesh is refined. Look for a coefficient that vanishes, is unbounded or oscillates very fast."
  ru: "Точное решение найти не удалось: при измельчении сетки значения не устанавливаются. Проверьте, нет ли коэффициента, который обращается в нуль, не ограничен или очень быстро колеблется."
