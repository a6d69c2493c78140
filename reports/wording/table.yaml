unreadable:
  en: "{file} cannot be read as a table. It may be damaged, protected by a password or in another format. Save it again as xlsx, ods or CSV."
  ru: "Файл {file} не читается как таблица: возможно, он повреждён, защищён паролем или имеет другой формат. Сохраните его заново в формате xlsx, ods или CSV."
too_large:
  en: "{file} is too large: at most {cells} cells are read. If the table is small, look for a stray cell far from it (Ctrl+End) and delete it."
  ru: "Файл {file} слишком велик: читается не более {cells} ячеек. Если таблица небольшая, найдите случайно заполненную ячейку вдали от неё (Ctrl+End) и удалите её."
sheet: {en: "{file}, sheet \"{sheet}\"", ru: "{file}, лист «{sheet}»"}
range: {en: "{page}, cells {cells}", ru: "{page}, ячейки {cells}"}
point: {en: "x = {x:.6g}, t = {t:.6g}", ru: "x = {x:.6g}; t = {t:.6g}"}
steps:
  en: "{nx} intervals and {nt} steps (h = {h}, τ = {tau})"
  ru: "интервалов по x: {nx}, шагов по t: {nt} (h = {h}; τ = {tau})"
cell: {en: "cell", ru: "ячейка"}
yours: {en: "yours", ru: "у вас"}
expected: {en: "the scheme gives", ru: "схема даёт"}
"true": {en: "true", ru: "точное"}
difference: {en: "difference", ru: "разность"}
wrong_cells: {en: "The first cells that differ", ru: "Первые несовпадающие ячейки"}

not_found:
  en: "No table of the solution was found in {files}."
  ru: "Таблица решения не найдена. Просмотрены файлы: {files}."
wanted_points:
  en: "Give a column of x, with 11 equally spaced points from one end to the other or with your whole grid, and the solution beside it, one number to a cell."
  ru: "Нужен столбец значений x (11 равноотстоящих точек от одного конца до другого или вся сетка), а рядом с ним решение, по одному числу в ячейке."
wanted_steps:
  en: "Your variant's table has x from {start} to {stop} in steps of {h} down its side, and t from 0 to {end} in steps of {tau} across its top. Check the variant, and keep one number to a cell."
  ru: "В таблице вашего варианта x меняется сверху вниз от {start} до {stop} с шагом {h}, а t — слева направо от 0 до {end} с шагом {tau}. Проверьте номер варианта; в каждой ячейке должно быть одно число."
wanted_grid:
  en: "Give every node of every layer from t = 0 to the end time, with the values of x along one side and those of t along the other."
  ru: "Нужны все узлы всех слоёв от t = 0 до конечного времени; вдоль одной стороны таблицы запишите значения x, вдоль другой — значения t."
unsaved:
  en: "If a program wrote the workbook's formulas, open and save it in a spreadsheet, so that their values are stored."
  ru: "Если формулы в книгу записала программа, откройте и сохраните её в табличном редакторе, чтобы в файл попали их значения."
nothing_to_judge:
  en: "There is no table to judge."
  ru: "Таблицы нет, проверять нечего."
read:
  en: "The table was read from {span}: {steps}."
  ru: "Таблица прочитана: {span}; {steps}."
read_line:
  en: "The solution was read from {span}."
  ru: "Решение прочитано: {span}."

right:
  en: "Every value in the table is what the scheme gives, to the digits shown."
  ru: "Все значения таблицы совпадают с решением схемы в пределах записанных знаков."
right_line:
  en: "The values in {span} are what an accepted scheme gives on {nx} intervals, to the digits shown."
  ru: "Значения ({span}) в пределах записанных знаков совпадают с решением допустимой схемы; число интервалов: {nx}."
converges:
  en: "The table is the solution of a scheme that has the required orders."
  ru: "Таблица является решением схемы, которая имеет требуемый порядок."
follows:
  en: "A table shows convergence only through its scheme: see “Difference scheme”."
  ru: "О сходимости по таблице можно судить только через её схему: см. проверку «Разностная схема»."
blown_up:
  en: "The scheme is unstable on these steps, so this table says nothing of convergence. Hand in a stable run too."
  ru: "При таких шагах схема неустойчива, поэтому о сходимости по этой таблице судить нельзя. Приложите и устойчивый расчёт."
few_digits:
  en: "The table agrees with the scheme, but has too few digits to tell it from other methods. Hand it in with more digits; as it stands, your instructor will decide."
  ru: "Таблица согласуется со схемой, но знаков в ней слишком мало, чтобы отличить эту схему от других методов. Сдайте таблицу с бóльшим числом знаков; иначе решение примет преподаватель."
wrong_cell:
  en: "The first wrong cell is {cell} ({page}; {point}): it holds {seen:.15g}, and the scheme gives {expected:.15g}. Cells that differ: {count} of {total}."
  ru: "Первая неверная ячейка — {cell} ({page}; {point}): в ней {seen:.15g}, а схема даёт {expected:.15g}. Несовпадающих ячеек: {count} из {total}."
not_a_number:
  en: "The cell {cell} ({page}; {point}) holds \"{seen}\", which is not a number; the scheme gives {expected:.15g}. Its formula may have failed, or the spreadsheet may have turned it into a date or text."
  ru: "В ячейке {cell} ({page}; {point}) записано «{seen}», а это не число; схема даёт {expected:.15g}. Возможно, в формуле ошибка или табличный редактор превратил число в дату или текст."
missing_cell:
  en: "The table ({page}) has no value for {point}."
  ru: "В таблице ({page}) нет значения для {point}."
unfinished:
  en: "The values that it does have are right: complete it up to t = {end:.6g}."
  ru: "Имеющиеся значения верны: доведите таблицу до t = {end:.6g}."
other_table:
  en: "The numbers in {span} are not your variant's table, which has {wanted}. Check the variant, and head the table with its values of x and t."
  ru: "Числа ({span}) не образуют таблицу вашего варианта; её сетка: {wanted}. Проверьте вариант и подпишите в таблице значения x и t."
slip:
  en: "The values around it are right, so this looks like a slip in copying."
  ru: "Соседние значения верны, так что это похоже на ошибку при переписывании."
nearly:
  en: "No difference is more than a few units of the last digits that matter, as when digits are cut off, rounded values are used again, or an iteration stops early. Compute in full precision and round once; as it stands, your instructor will decide."
  ru: "Все расхождения малы: так бывает, когда знаки отбрасывают, считают дальше по округлённым значениям или рано прекращают итерации. Считайте с полной точностью и округляйте один раз; иначе решение примет преподаватель."
unlisted:
  en: "Yet the table is close to the true solution. It may come from a closure that is not among the usual ones, or hold only some nodes and layers of a finer grid. Hand in the whole grid; as it stands, your instructor will read your program."
  ru: "При этом таблица близка к точному решению. Возможно, вы использовали необычную аппроксимацию граничного условия или вывели лишь часть узлов и слоёв более мелкой сетки. Сдайте всю сетку; иначе программу прочитает преподаватель."
other_steps:
  en: "The table has {steps}, but your variant prescribes {wanted}."
  ru: "Сетка не та, что задана. В таблице {steps}; в вашем варианте {wanted}."
right_otherwise:
  en: "On its own grid it is right."
  ru: "Для своей сетки таблица верна."
other_weight:
  en: "The table is that of the scheme with weight {seen} on the new layer; this part asks for weight {wanted} (0 is explicit, 1 implicit, 1/2 Crank–Nicolson)."
  ru: "Таблица получена по схеме с весом {seen} на новом слое, а требуется вес {wanted} (0 — явная схема, 1 — неявная, 1/2 — схема Кранка — Николсон)."
at_interior: {en: "At the interior nodes", ru: "Во внутренних узлах"}
at_left: {en: "At the left end", ru: "На левом конце"}
at_right: {en: "At the right end", ru: "На правом конце"}
low_order:
  en: "{place} the table follows a formula whose order in {step} is below the required {order:g}."
  ru: "{place} таблица следует формуле, порядок которой по {step} ниже требуемого ({order:g})."
in_initial:
  en: "The layer t = 0 is not the initial condition: check its formula and the values of x."
  ru: "Слой t = 0 не совпадает с начальным условием: проверьте его формулу и значения x."
other_data:
  en: "Neither the initial layer nor the ends agree with the data. Is this another variant's table?"
  ru: "С данными задачи не совпадают ни начальный слой, ни значения на концах. Не относится ли таблица к другому варианту?"
in_dirichlet:
  en: "{place} the values are not the boundary data: check their formula, and that each layer takes its own time."
  ru: "{place} значения не совпадают с граничным условием: проверьте формулу и то, что на каждом слое берётся своё время."
in_interior:
  en: "Put into the scheme, your own values first break its interior equation at {cell}: check the coefficients and the sweep there."
  ru: "Если подставить ваши значения в схему, уравнение во внутренних узлах впервые нарушается в ячейке {cell}: проверьте там коэффициенты и прогонку."
in_left:
  en: "At the left end your values meet no accepted form of the boundary condition, first at {cell}: check its signs and its data."
  ru: "На левом конце значения не удовлетворяют ни одной допустимой аппроксимации граничного условия, начиная с ячейки {cell}: проверьте знаки и данные."
in_right:
  en: "At the right end your values meet no accepted form of the boundary condition, first at {cell}: check its signs and its data."
  ru: "На правом конце значения не удовлетворяют ни одной допустимой аппроксимации граничного условия, начиная с ячейки {cell}: проверьте знаки и данные."
in_interface:
  en: "At the interface your values do not keep u and the flux continuous, first at {cell}."
  ru: "В точке разрыва коэффициентов нарушены условия сопряжения, начиная с ячейки {cell}."

wrong_max:
  en: "The maximum in {cell} ({page}) is {seen}, but it is {inner:.6g} over the computed nodes and {whole:.6g} over the whole table."
  ru: "В ячейке {cell} ({page}) указан максимум {seen}, но по вычисленным узлам он равен {inner:.6g}, а по всей таблице — {whole:.6g}."
wrong_min:
  en: "The minimum in {cell} ({page}) is {seen}, but it is {inner:.6g} over the computed nodes and {whole:.6g} over the whole table."
  ru: "В ячейке {cell} ({page}) указан минимум {seen}, но по вычисленным узлам он равен {inner:.6g}, а по всей таблице — {whole:.6g}."
wrong_profile:
  en: "The profile at {name} = {probe:g} is not the table's: {cell} ({page}) holds {seen} in place of {expected:.6g}."
  ru: "Профиль при {name} = {probe:g} не совпадает с таблицей: в ячейке {cell} ({page}) стоит {seen} вместо {expected:.6g}."
no_max: {en: "the maximum", ru: "максимум"}
no_min: {en: "the minimum", ru: "минимум"}
no_x: {en: "the profile at the given x", ru: "профиль при заданном x"}
no_t: {en: "the profile at the given t", ru: "профиль при заданном t"}
and: {en: "{first}, {second}", ru: "{first}, {second}"}
absent:
  en: "Not found among the labelled cells, and so not checked: {what}. This costs nothing."
  ru: "Среди подписанных ячеек не найдены и потому не проверены: {what}. На баллы это не влияет."

accurate:
  en: "The values in {span} are within {accuracy:g} of max |u| of the true solution at all 11 points, to the digits shown."
  ru: "Значения ({span}) во всех 11 точках отличаются от точного решения не более чем на {accuracy:g} от max |u| с учётом округления."
inaccurate:
  en: "The line nearest to the solution is {span}. At x = {x:.6g} ({cell}) it has {seen:.7g}, and the true value is {true:.7g}. Its largest error is {error:.1e} of max |u|; {accuracy:g} is asked."
  ru: "Ближе всего к решению такие значения: {span}. При x = {x:.6g} ({cell}) записано {seen:.7g}, а точное значение равно {true:.7g}. Наибольшая погрешность составляет {error:.1e} от max |u|, требуется {accuracy:g}."
no_value:
  en: "The solution ({span}) has no number for x = {x:.6g}."
  ru: "В решении ({span}) нет числа для x = {x:.6g}."
refine:
  en: "Go on doubling the grid; if the values have already settled, check the scheme and your variant's data."
  ru: "Продолжайте удваивать сетку; если значения уже не меняются, проверьте схему и данные варианта."
model_only:
  en: "No line of the table is nearer to the real problem's solution than to the model problem's. Is the real one missing?"
  ru: "В таблице нет значений, которые были бы ближе к решению исходной задачи, чем к решению модельной. Не забыли ли вы решение исходной задачи?"
few_digits_for:
  en: "The values agree with the true solution, but have too few digits to show an accuracy of {accuracy:g}. Give at least five significant digits; as it stands, your instructor will decide."
  ru: "Значения согласуются с точным решением, но знаков в них слишком мало, чтобы подтвердить точность {accuracy:g}. Запишите не меньше пяти значащих цифр; иначе решение примет преподаватель."
needs_reader:
  en: "The table does not show which scheme gave it, so your instructor will read your program. To have it checked at once, add the values at all nodes of one grid, such as 40 intervals, with eight digits."
  ru: "По таблице не видно, какой схемой она получена, поэтому программу прочитает преподаватель. Для автоматической проверки добавьте значения во всех узлах одной сетки (например, из 40 интервалов) с восемью знаками."

fault_not_found: {en: "no table of the solution", ru: "нет таблицы решения"}
fault_unfinished: {en: "the table stops before the end time", ru: "таблица не доведена до конечного времени"}
fault_slip: {en: "a miscopied cell in the table", ru: "описка в таблице"}
fault_data: {en: "the table has other data", ru: "таблица построена по другим данным"}
fault_steps: {en: "the table is on other steps", ru: "таблица построена с другими шагами"}
fault_time: {en: "the table is another scheme's", ru: "таблица получена по другой схеме"}
fault_initial: {en: "wrong initial layer in the table", ru: "неверный начальный слой в таблице"}
fault_interior: {en: "wrong interior values in the table", ru: "неверные внутренние значения в таблице"}
fault_left: {en: "wrong left end in the table", ru: "ошибка на левом конце в таблице"}
fault_right: {en: "wrong right end in the table", ru: "ошибка на правом конце в таблице"}
fault_interface: {en: "wrong interface in the table", ru: "ошибка в условиях сопряжения в таблице"}
fault_values: {en: "wrong values in the table", ru: "неверные значения в таблице"}
fault_extras: {en: "a wrong extreme or profile", ru: "неверный экстремум или профиль"}
fault_accuracy: {en: "the table misses the accuracy", ru: "таблица не достигает точности"}

line: {en: "line {line}", ru: "строка {line}"}
on_line: {en: "{page}, line {line}", ru: "{page}, строка {line}"}
lines: {en: "{page}, lines {first}–{last}", ru: "{page}, строки {first}–{last}"}
then: {en: "{first} {second}", ru: "{first} {second}"}
no_formula:
  en: "A table gives values, and no formula."
  ru: "В таблице есть значения, но нет формулы."
wanted_line:
  en: "Give a column of x, with {count} equally spaced points from one end to the other or with your whole grid, and the solution beside it, one number to a cell."
  ru: "Нужен столбец значений x (равноотстоящие точки от одного конца до другого, числом {count}, или вся сетка), а рядом с ним решение, по одному числу в ячейке."
only_model:
  en: "Your tables hold the solution of the model problem ({span}), but none of the real one was found. Hand that in too."
  ru: "В ваших таблицах есть решение модельной задачи ({span}), но решение исходной задачи не найдено. Сдайте и его."
fault_only_model: {en: "only the model problem's table", ru: "есть таблица только для модельной задачи"}
node: {en: "x = {x:.6g}", ru: "x = {x:.6g}"}
wrong_printed_value:
  en: "The first wrong value is on {cell} of {page} ({point}): it is {seen:.15g}, and the scheme gives {expected:.15g}. Values that differ: {count} of {total}."
  ru: "Первое неверное значение ({page}, {cell}; {point}) равно {seen:.15g}, а схема даёт {expected:.15g}. Несовпадающих значений: {count} из {total}."
printed_not_a_number:
  en: "On {cell} of {page} ({point}) stands \"{seen}\", where the scheme gives {expected:.15g}."
  ru: "Вместо числа напечатано «{seen}» ({page}, {cell}; {point}); схема даёт {expected:.15g}."
several:
  en: "Two tables could each be this part's solution, and only one of them is right: {first}; and {second}. Remove the other, or head it \"draft\"; as it stands, your instructor will decide."
  ru: "Решением этой части могут быть две таблицы, и верна только одна из них: {first}; {second}. Удалите лишнюю или озаглавьте её «черновик»; иначе решение примет преподаватель."
awaits_choice:
  en: "This depends on which of the tables is the solution."
  ru: "Результат зависит от того, какая из таблиц является решением."
fault_several: {en: "several different tables for one part", ru: "несколько разных таблиц для одной части"}
answer_wrong:
  en: "The values in {span} are off by {error:.1e} of max |u|, far more than the {accuracy:g} asked, and not in the way that the scheme is on a coarse grid. Check the scheme and your variant's data; with the values at all nodes of one grid, the report can say where the fault is."
  ru: "Значения ({span}) отличаются от точного решения на {error:.1e} от max |u|: это намного больше требуемого ({accuracy:g}) и не похоже на погрешность схемы на грубой сетке. Проверьте схему и данные варианта; если приложить значения во всех узлах одной сетки, отчёт укажет место ошибки."
worst_point:
  en: "They are furthest off at x = {x:.6g} ({cell}): {seen:.7g}, where the true value is {true:.7g}."
  ru: "Наибольшее отличие — при x = {x:.6g} ({cell}): записано {seen:.7g}, а точное значение равно {true:.7g}."
too_coarse:
  en: "The scheme is right, but on the {nx} intervals of {span} it does not reach the accuracy {accuracy:g}. Double the grid until the values settle, and hand those in too."
  ru: "Схема верна, но на этой сетке ({span}; интервалов: {nx}) точность {accuracy:g} не достигается. Удваивайте сетку, пока значения не установятся, и приложите их."
within:
  en: "At the report's points the values in {span} are within {accuracy:g} of max |u| of the true solution, to the digits shown."
  ru: "В отчётных точках значения ({span}) отличаются от точного решения не более чем на {accuracy:g} от max |u| с учётом округления."
beyond:
  en: "At the report's points the values in {span} are off by up to {error:.2e} of max |u|; {accuracy:g} is asked."
  ru: "В отчётных точках значения ({span}) отличаются от точного решения на {error:.2e} от max |u|; требуется не более {accuracy:g}."
