no_assignment:
  en: "There is no assignment “{id}”. Choose from {known}, or give the path of your own file."
  ru: "Задания «{id}» нет. Выберите из списка ({known}) или укажите путь к своему файлу."
no_variant:
  en: "There is no variant “{id}”. The nearest are: {known}. “gridmark variants” lists them all, and --assignment FILE adds an instructor's own."
  ru: "Варианта «{id}» нет. Ближайшие: {known}. Полный список выводит «gridmark variants», а файл преподавателя подключается через --assignment ФАЙЛ."
no_file:
  en: "Cannot read the assignment file {file}. Check the path."
  ru: "Не удаётся прочитать файл задания {file}. Проверьте путь."
same_id:
  en: "The id “{id}” is also that of {other}. Give one of the two files, or change an id."
  ru: "Идентификатор «{id}» уже занят файлом {other}. Оставьте один из двух файлов или смените идентификатор."
with_set:
  en: "{variant} with {given}: {reason}"
  ru: "{variant} при {given}: {reason}"
russian_initials:
  en: "{name} is worked out from initials in the Russian alphabet, and “{student}” is not written in it. In the roster, write the name in Russian or add a column {name} with this student's value."
  ru: "{name} вычисляется по инициалам в русском алфавите, а имя «{student}» записано иначе. Запишите его в списке группы по-русски или добавьте столбец {name} со значением для этого студента."
latin_initials:
  en: "{name} is worked out from initials in the Latin alphabet, and “{student}” is not written in it. In the roster, write the name in Latin letters or add a column {name} with this student's value."
  ru: "{name} вычисляется по инициалам в латинском алфавите, а имя «{student}» записано иначе. Запишите его в списке группы латиницей или добавьте столбец {name} со значением для этого студента."
none_to_deal:
  en: "The assignment has no variants to hand out. Add some under “variants”, or make them with “gridmark generate”."
  ru: "В задании нет вариантов для раздачи. Добавьте их в раздел «variants» или создайте командой «gridmark generate»."
no_recipe:
  en: "{file} has no “generate” section to draw from. Add one with a range or a list for each input, such as “l: [1, 2, 3]”; “gridmark new” shows an example."
  ru: "В файле {file} нет раздела «generate», из которого берутся значения. Добавьте его и укажите для входных данных диапазоны или списки, например «l: [1, 2, 3]»; пример выводит «gridmark new»."
not_drawable:
  en: "“{name}” is not something that a variant gives, so it cannot be drawn. Check its spelling, or draw the inputs that it follows from."
  ru: "«{name}» не задаётся в вариантах, и разыгрывать его нельзя. Проверьте написание или разыгрывайте данные, через которые оно выражается."
undrawn:
  en: "“{name}” is set by only some of the choices. Give it a value in each."
  ru: "«{name}» задано не во всех альтернативах. Задайте его в каждой."
range:
  en: "A range needs “from” below “to”, and a positive “step”."
  ru: "В диапазоне «from» должно быть меньше «to», а «step» — положительным."
cannot_manufacture:
  en: "The chosen solution does not determine {names}. Give values or choices under “generate”."
  ru: "По выбранному решению нельзя определить {names}. Задайте значения или списки в разделе «generate»."
spent:
  en: "Only {made} of the {wanted} variants could be made. Ask for fewer, or widen the ranges and choices. The commonest obstacle: {reason}"
  ru: "Удалось составить вариантов: {made} из {wanted}. Запросите меньше или расширьте диапазоны и списки. Чаще всего мешало вот что. {reason}"
used_up:
  en: "The remaining combinations repeat a solution, or are much easier or harder than the rest."
  ru: "Оставшиеся сочетания повторяют уже полученные решения либо намного легче или труднее остальных."
untidy:
  en: "The data that the chosen solution needs are too long, or have unwieldy fractions."
  ru: "Данные, нужные для выбранного решения, слишком длинны или содержат громоздкие дроби."
too_many:
  en: "So many variants do not fit in one assignment file. Ask for fewer."
  ru: "Столько вариантов не помещается в один файл задания. Запросите меньше."
generating: {en: "Generating", ru: "Составление вариантов"}
exists:
  en: "{file} already exists. Choose another name, or add --force to replace it."
  ru: "Файл {file} уже существует. Выберите другое имя или добавьте --force, чтобы заменить его."
written:
  en: "Wrote {file}. Check it with: gridmark audit {file}"
  ru: "Записан файл {file}. Проверить его: gridmark audit {file}"
schema_written: {en: "Wrote {file}.", ru: "Записан файл {file}."}
catalogue: {en: "Assignments and their variants", ru: "Задания и их варианты"}
more:
  en: "“gridmark variants ASSIGNMENT” shows each variant's data."
  ru: "Данные каждого варианта выводит «gridmark variants ЗАДАНИЕ»."
heading: {en: "{id}: {title}", ru: "{id}: {title}"}
parts: {en: "Functions to write: {names}", ru: "Функции, которые нужно написать: {names}"}
inputs: {en: "They may ask for: {names}", ru: "Их возможные аргументы: {names}"}
ids: {en: "Variants: {names}", ru: "Варианты: {names}"}
unusable:
  en: "Variant {variant} cannot be used. {reason} `gridmark audit` lists all that is wrong with the assignment."
  ru: "Вариант {variant} использовать нельзя. {reason} Все недостатки задания перечислит `gridmark audit`."
no_capacity:
  en: "The coefficient of the highest time derivative is not positive at x = {x}, so no time step is stable there."
  ru: "Коэффициент при старшей производной по времени не положителен при x = {x}, поэтому там неустойчив любой шаг по времени."
no_grid_solution:
  en: "The difference equations of the part {part} have no finite solution: some datum has no value at a node, or the equations are singular."
  ru: "Разностные уравнения части {part} не имеют конечного решения: какие-то данные не определены в узле либо система вырождена."
no_weight:
  en: "The weight w(x) of the equation is not positive at x = {x}. It may vanish at the ends only."
  ru: "Вес w(x) в уравнении не положителен при x = {x}. Обращаться в нуль он может только на концах."
no_conduction:
  en: "With these data the equation loses its highest derivative in x, so its end conditions do not fit it."
  ru: "При таких данных из уравнения пропадает старшая производная по x, и граничные условия к нему не подходят."
flows_left:
  en: "The flow must run from left to right everywhere, with any inflow value given at the left end, but at x = {x}, t = {t} it does not."
  ru: "Перенос должен всюду идти слева направо (значение на входе задаётся на левом конце), но при x = {x}; t = {t} это не так."
flows_right:
  en: "The flow must run from right to left everywhere, with any inflow value given at the right end, but at x = {x}, t = {t} it does not."
  ru: "Перенос должен всюду идти справа налево (значение на входе задаётся на правом конце), но при x = {x}; t = {t} это не так."
no_option:
  en: "The part {part} has no option {given}. Its options: {known}."
  ru: "У части {part} нет параметра {given}. Возможные значения: {known}."
not_gradable:
  en: "Gridmark cannot grade programs for {variant}: {reason}. No mark is given. The commands solve, analyze, audit, generate and sheets do work for it."
  ru: "Gridmark не умеет проверять программы для варианта {variant}: {reason}. Оценка не ставится. Команды solve, analyze, audit, generate и sheets для него работают."
unjudged_scheme:
  en: "the part {part} asks for a scheme other than the weighted scheme of the heat equation"
  ru: "в части {part} задана не схема с весами для уравнения теплопроводности"
unjudged_options:
  en: "the part {part} has options"
  ru: "у части {part} есть параметры выбора (options)"
unjudged_closure:
  en: "the part {part} requires one particular closure"
  ru: "в части {part} требуется строго определённая аппроксимация граничного условия"
no_usual_rows:
  en: "Gridmark cannot grade programs for the scheme “{scheme}”."
  ru: "Gridmark не умеет проверять программы для схемы «{scheme}»."
