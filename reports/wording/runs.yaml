right:
  en: "{name} ({place}) runs and returns a grid of numbers."
  ru: "{name} ({place}) работает и возвращает сеточную функцию."
source: {en: "{name} ({place})", ru: "{name} ({place})"}
on_grid: {en: "The grid was {grid}.", ru: "Сетка: {grid}."}
elsewhere: {en: "With {grid} it does run.", ru: "При {grid} программа работает."}
slow:
  en: "With {grid} it ran past its limits, so it was judged on the coarser grids. That costs nothing."
  ru: "При {grid} программа превысила ограничения, поэтому проверена на более грубых сетках. На оценку это не влияет."
misrounded:
  en: "With {step} = {value} the program gets the number of intervals wrong by one, through round-off. int(l/h), arange(0, l + h, h) and loops such as `while t < T` do that: use round(l/h), and count with whole numbers."
  ru: "При {step} = {value} программа из-за округления ошибается в числе отрезков на единицу. Так ведут себя int(l/h), arange(0, l + h, h) и циклы вида `while t < T`: используйте round(l/h) и целые счётчики."
counts_nodes:
  en: "It takes the count for the number of nodes or layers, but that is the number of intervals: add 1 to it. Called with one more, it was judged in full."
  ru: "Функция принимает число отрезков за число узлов или слоёв: прибавьте к нему 1. Остальные проверки сделаны с учётом этого."
some_layers:
  en: "It returns only some of the layers, so the last one was judged."
  ru: "Функция возвращает лишь часть слоёв, поэтому проверялся последний."
ambiguous:
  en: "It returns several arrays that could be the solution, and the first was taken. To choose another, return it alone, or give `call: {name}(...)[1]` under `parts` in submission.yaml."
  ru: "Функция возвращает несколько массивов, похожих на решение; взят первый. Чтобы выбрать другой, верните только его или укажите `call: {name}(...)[1]` в разделе `parts` файла submission.yaml."
values: {en: "{n} values", ru: "значений: {n}"}
layers:
  en: "{layers} layers of {n} values, or the last layer alone"
  ru: "массив {layers} × {n} или только последний слой"
misshapen:
  en: "With {grid}, {source} returns an array of shape {seen}. Expected: {wanted}."
  ru: "При {grid} функция {source} возвращает массив размера {seen}. Ожидается {wanted}."
lone_number:
  en: "With {grid}, {source} returns a single number. Expected: {wanted}."
  ru: "При {grid} функция {source} возвращает одно число. Ожидается {wanted}."
count_nodes:
  en: "A grid of n intervals has n + 1 nodes, both ends included: check the arrays' lengths and the loop bounds. If it happens on some grids only, round-off in int(l/h) or arange(0, l + h, h) is the cause: use round and linspace."
  ru: "У сетки из n отрезков n + 1 узел, включая оба конца: проверьте длины массивов и границы циклов. Если так бывает лишь на некоторых сетках, виновато округление в int(l/h) или arange(0, l + h, h): используйте round и linspace."
count_layers:
  en: "n steps make n + 1 layers, the initial one included: check the bounds of the time loop, and that `return` stands after it."
  ru: "За n шагов получается n + 1 слой, включая начальный: проверьте границы цикла по времени и то, что `return` стоит после него."
return_grid:
  en: "Return the values at all nodes of the grid that the arguments give."
  ru: "Верните значения во всех узлах сетки, заданной аргументами."
not_finite:
  en: "With {grid}, {source} returns {value} at {point}."
  ru: "При {grid} функция {source} возвращает {value} в точке {point}."
grew:
  en: "The values grow without bound, though the assigned scheme is stable on this grid: check the signs and factors of the coefficients."
  ru: "Значения неограниченно растут, хотя заданная схема на этой сетке устойчива: проверьте знаки и множители коэффициентов."
undefined:
  en: "Look for a division by zero in the sweep, a function outside its domain, an overflow, or values that are never filled in."
  ru: "Ищите деление на ноль в прогонке, выход функции из области определения, переполнение или незаполненные значения."
not_checked:
  en: "This could not be checked, because the program gave no solution on the grid."
  ru: "Проверить это не удалось: программа не выдала решения на сетке."
no_program:
  en: "Does not apply: the work is a table."
  ru: "Не проверяется: работа сдана в виде таблицы."
our_fault:
  en: "The grader failed here, through no fault of the work ({cause}). An instructor will look at it."
  ru: "Здесь произошёл сбой проверки, работа в нём не виновата ({cause}). Её посмотрит преподаватель."
miscount_remark:
  en: "On some grids, such as {grid}, the program is out by one node or step. Round-off does that to int(l/h), arange(0, l + h, h) and loops such as `while t < T`: use round(l/h) and linspace, and count with whole numbers. The assignment does not ask for these grids, so it costs nothing."
  ru: "На некоторых сетках, например при {grid}, программа ошибается на один узел или шаг. Так округление действует на int(l/h), arange(0, l + h, h) и циклы вида `while t < T`: используйте round(l/h) и linspace и считайте шаги целыми числами. В задании таких сеток нет, поэтому на оценку это не влияет."
awaits_review:
  en: "Awaits an instructor, since it is not clear what should be run."
  ru: "Ожидает решения преподавателя: неясно, что именно нужно запускать."
for_options: {en: "For {values}:", ru: "При {values}:"}
no_option:
  en: "Gridmark found no way to set {options} for {name}, so only one of the cases that the task asks for was run. Give your function an argument of that name, or an instructor will look for the other cases."
  ru: "Gridmark не нашёл, как задать {options} для {name}, поэтому запущен только один из заданных случаев. Добавьте функции аргумент с таким именем, иначе остальные случаи поищет преподаватель."
own_grid: {en: "the grid that it chooses", ru: "выбранной в программе сетке"}
grew_on_own_grid:
  en: "The values grow without bound: check the signs and factors of the coefficients, and that your steps meet the stability condition."
  ru: "Значения неограниченно растут: проверьте знаки и множители в коэффициентах, а также условие устойчивости для ваших шагов."
extra_layer:
  en: "The time loop makes one step too many, so the last layer lies beyond the end time. The other layers were judged in full."
  ru: "Цикл по времени делает лишний шаг, и последний слой оказывается после конечного момента. Остальные слои проверены полностью."
same_for_options:
  en: "The same kind of fault shows for {values}."
  ru: "Ошибка того же рода видна и при {values}."
own_step:
  en: "Your own step, {step} = {value}, does not divide the segment: that many steps end at x = {end:.8g}, not at {stop:.8g}, and the solution is off accordingly. Choose the number of intervals first, and divide the length by it. With steps that fit, the program was judged in full."
  ru: "Ваш шаг {step} = {value} не укладывается на отрезке целое число раз: шаги заканчиваются при x = {end:.8g}, а не при {stop:.8g}, и решение получается смещённым. Сначала выберите число отрезков, а затем разделите на него длину. С подходящими шагами программа проверена полностью."
