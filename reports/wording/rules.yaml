kept_sweep:
  en: "Your program solves its systems itself: it calls no library solver."
  ru: "Программа решает системы сама: библиотечные решатели не вызываются."
kept_functions:
  en: "Your solver calls no mathematical library function beyond those allowed: {allowed}."
  ru: "Решатель не вызывает библиотечных математических функций, кроме разрешённых: {allowed}."
none: {en: "none", ru: "никаких"}
solver:
  en: "{place}: your program calls the library solver {name}."
  ru: "{place}: программа вызывает библиотечный решатель {name}."
function:
  en: "{place}: your solver calls {name}."
  ru: "{place}: решатель вызывает {name}."
cure_solver:
  en: "In this assignment the sweep (the Thomas algorithm) must be your own: write its forward and backward passes as loops."
  ru: "В этом задании прогонку нужно написать самостоятельно: запрограммируйте её прямой и обратный ход циклами."
cure_function:
  en: "The library functions that this assignment allows are: {allowed}. Write the rest with arithmetic and loops; arrays, printing and plots are free to use."
  ru: "Разрешённые в этом задании библиотечные функции: {allowed}. Остальное запишите через арифметику и циклы; массивами, печатью и графиками пользоваться можно."
fault_solver: {en: "a library solver in place of the sweep", ru: "библиотечный решатель вместо прогонки"}
fault_function: {en: "a library function that is not allowed", ru: "неразрешённая библиотечная функция"}
nothing_solved:
  en: "These points are for solving the scheme's equations yourself, and the function returns no solution of them."
  ru: "Эти баллы даются за самостоятельное решение уравнений схемы, а функция их решения не возвращает."
