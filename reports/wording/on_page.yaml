# Messages of other topics that name a command's options, as the service's pages word them.
intake_stray_manifest:
  en: "{file} lies in no student's folder, and was not used."
  ru: "Файл {file} не лежит ни в одной из папок студентов и не использован."
intake_no_variant:
  en: "The variant is not known. The instructor can set it on the student's page, or it can be written in submission.yaml, as in “variant: heat-3”."
  ru: "Вариант неизвестен. Преподаватель может указать его на странице студента, либо его можно записать в submission.yaml, например «variant: heat-3»."
intake_bare_variant:
  en: "Variant {number} of which assignment? Write it in full, as in heat-{number}, or have the instructor add the lab under Setup."
  ru: "Вариант {number} какого задания? Запишите его полностью, например heat-{number}, либо преподавателю нужно добавить работу в разделе «Настройка»."
intake_from_instructor: {en: "{values} (set by the roster)", ru: "{values} (из списка студентов)"}
variants_no_variant:
  en: "There is no variant “{id}”. The nearest are: {known}. An instructor's own assignment is uploaded under Setup."
  ru: "Варианта «{id}» нет. Ближайшие: {known}. Своё задание преподаватель загружает в разделе «Настройка»."
variants_unusable:
  en: "Variant {variant} cannot be used. {reason}"
  ru: "Вариант {variant} использовать нельзя. {reason}"
marks_which_column:
  en: "{file} has several assignments. Type the title or the number of one in “Column to fill in”: {choices}."
  ru: "В файле {file} несколько заданий. Введите название или номер одного из них в поле «Какой столбец заполнить»: {choices}."
marks_unmatched:
  en: "No single row fits these students: {students}. Upload this file as a roster under Setup to say who is who, or enter their marks by hand."
  ru: "Для этих студентов не нашлось однозначной строки: {students}. Загрузите этот файл как список в разделе «Настройка», чтобы указать, кто есть кто, или внесите оценки вручную."
roster_unknown_teams:
  en: "The members of these teams are not known, so nobody has their mark: {teams}. Upload the Moodle worksheet as a roster, and then this download again."
  ru: "Состав этих бригад неизвестен, поэтому их оценки никому не выставлены: {teams}. Загрузите ведомость из Moodle как список, а затем этот архив ещё раз."
