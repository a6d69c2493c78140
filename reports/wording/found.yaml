# What was run
ran:
  en: "For {part}, Gridmark set the grid in your program ({settings}), ran it and took {what}."
  ru: "Для части {part} Gridmark задал в вашей программе сетку ({settings}), запустил её и взял {what}."
ran_own_grid:
  en: "For {part}, Gridmark ran your program on its own grid and took {what}."
  ru: "Для части {part} Gridmark запустил вашу программу на её собственной сетке и взял {what}."
returned: {en: "the result of {function} ({place})", ru: "результат функции {function} ({place})"}
plotted: {en: "the values that it plots ({place})", ru: "значения, выводимые на график ({place})"}
variable: {en: "the array {name} ({place})", ru: "массив {name} ({place})"}
end_time:
  en: "Your program stops at t = {seen}. It was run to the assignment's end time, {given}, and that costs nothing."
  ru: "Ваша программа считает до t = {seen}. Она была запущена до конечного времени из задания, {given}; на оценку это не влияет."
other_value:
  en: "{place}: your program has {own} = {seen:.10g}, but your variant has {name} = {given:.10g}. It was graded with your value."
  ru: "{place}: в программе {own} = {seen:.10g}, а в вашем варианте {name} = {given:.10g}. Проверка шла с вашим значением."

# What a person must decide
several:
  en: "Your program computes several different solutions that could be {part}, so your instructor will choose. To choose yourself, put the lines for one of them in submission.yaml."
  ru: "Программа вычисляет несколько разных решений, и каждое может относиться к части {part}, поэтому выбор сделает преподаватель. Чтобы выбрать самостоятельно, запишите строки для одного из них в submission.yaml."
several_fault: {en: "several solvers for one part", ru: "несколько решателей для одной части"}
unsure:
  en: "An array that may be the solution for {part} was found, but Gridmark cannot be sure that it is meant for this problem, so your instructor will look at it. If it is, or once you have corrected them, put the lines below in submission.yaml."
  ru: "Найден массив, который может быть решением для части {part}, но нельзя с уверенностью сказать, что он относится именно к этой задаче, поэтому работу посмотрит преподаватель. Проверьте строки ниже, при необходимости исправьте их и запишите в submission.yaml."
unsure_fault: {en: "unclear whether the solver is for this problem", ru: "неясно, относится ли решатель к этой задаче"}
nothing:
  en: "Gridmark ran your program and saw no array that could be the solution for {part}, so your instructor will look at it. You can name the function {part}, or say where the result is under `parts` in submission.yaml."
  ru: "Gridmark запустил программу, но не увидел массива, который мог бы быть решением для части {part}, поэтому работу посмотрит преподаватель. Можно назвать функцию {part} или указать, где лежит результат, в разделе `parts` файла submission.yaml."
not_callable:
  en: "No function for {part} was found whose arguments Gridmark can supply, so your instructor will look at the work. You can name the function {part}, or say how to call it under `parts` in submission.yaml."
  ru: "Не нашлось функции для части {part}, аргументы которой Gridmark мог бы задать, поэтому работу посмотрит преподаватель. Можно назвать функцию {part} или описать её вызов в разделе `parts` файла submission.yaml."
absent:
  en: "Gridmark ran your program and found other parts in it, but no solution for {part}. If you have written one, name its function {part}, or say where its result is under `parts` in submission.yaml."
  ru: "Gridmark запустил программу и нашёл в ней другие части, но не решение для части {part}. Если оно у вас есть, назовите его функцию {part} или укажите, где лежит результат, в разделе `parts` файла submission.yaml."
only_model:
  en: "Gridmark ran your program and saw a solution of the model problem, but none of the problem with variable coefficients for {part}. Your instructor will look at it."
  ru: "Gridmark запустил программу и увидел решение модельной задачи, но не задачи с переменными коэффициентами для части {part}. Работу посмотрит преподаватель."
stopped:
  en: "Gridmark ran your program and saw no solution for {part}, so your instructor will look at it. The run met this error. {error}"
  ru: "Gridmark запустил программу, но не увидел решения для части {part}, поэтому работу посмотрит преподаватель. При запуске возникла ошибка. {error}"
nothing_fault: {en: "no solver found", ru: "решатель не найден"}
right_untouched:
  en: "On its own grid your program is right. It is not on the grids that Gridmark set, perhaps because it was never meant to take another, so your instructor will decide."
  ru: "На собственной сетке программа верна. На сетках, которые задал Gridmark, она ошибается, возможно, потому, что на другую сетку и не рассчитана, поэтому решение примет преподаватель."
probes:
  en: "On your variant's own data the program is right. It is not when Gridmark puts other values of {names} in place of yours, so your instructor will decide whether that matters."
  ru: "На данных вашего варианта программа верна. Но она ошибается, когда Gridmark подставляет вместо ваших другие значения {names}; существенно ли это, решит преподаватель."
analytic:
  en: "{call} ({place}) was taken for your analytic solution."
  ru: "За аналитическое решение принято {call} ({place})."
analytic_unfound:
  en: "Your program speaks of an analytic solution, but Gridmark could not tell which function gives it, so your instructor will look at it. You can name the function {call}, or point to it under `parts` in submission.yaml."
  ru: "В программе упоминается аналитическое решение, но Gridmark не смог определить, какая функция его вычисляет, поэтому работу посмотрит преподаватель. Можно назвать функцию {call} или указать её в разделе `parts` файла submission.yaml."
