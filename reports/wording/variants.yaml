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
