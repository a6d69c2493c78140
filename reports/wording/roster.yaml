no_students:
  en: "{file}: no students were found. Above them there must be a row of headings with “name”, “student” or “ФИО” in it; “variant” and “email” are optional."
  ru: "{file}: студенты не найдены. Над списком должна быть строка заголовков со столбцом «ФИО», «Студент» или «name»; столбцы «Вариант» и «Почта» необязательны."
nameless:
  en: "{file}, row {row}: there is a variant but no name. Fill in the name or remove the row."
  ru: "{file}, строка {row}: вариант указан, а имя — нет. Впишите имя или удалите строку."
long_row:
  en: "{file}, row {row}: there are more cells than headings. If a name or a number has a comma in it, put it in quotation marks; else give the last column a heading."
  ru: "{file}, строка {row}: ячеек больше, чем заголовков. Если в имени или числе есть запятая, заключите его в кавычки; иначе озаглавьте последний столбец."
twin_columns:
  en: "{file}, row {row}: two columns are headed “{heading}”. Rename the one that does not apply."
  ru: "{file}, строка {row}: два столбца озаглавлены «{heading}». Переименуйте лишний."
bad_time:
  en: "{file}, row {row}: “{text}” is not a time that can be read in only one way. Write it as 2026-10-05 23:59."
  ru: "{file}, строка {row}: «{text}» не удаётся однозначно прочитать как время. Запишите его в виде 2026-10-05 23:59."
unused_columns:
  en: "These columns of the roster name no input of the assignment and were not used: {columns}."
  ru: "Эти столбцы списка не соответствуют параметрам задания и не использованы: {columns}."
not_listed:
  en: "These match nobody on the roster, and were graded without it: {entries}. To match one, put its name in its owner's row, in a column headed “folder”."
  ru: "Эти работы не удалось сопоставить со списком группы, они проверены без него: {entries}. Чтобы связать работу со студентом, впишите её название в его строку, в столбец «Папка»."
namesakes:
  en: "{entry} could belong to any of {students}, and was graded without the roster. Put “{entry}” in its owner's row, in a column headed “folder”."
  ru: "Работа «{entry}» может принадлежать любому из студентов: {students}. Она проверена без списка группы. Впишите «{entry}» в строку автора, в столбец «Папка»."
perhaps_theirs:
  en: "There is work that may be this student's or a namesake's. The instructor will say whose it is."
  ru: "Есть работа, которая может принадлежать этому студенту или его однофамильцу. Чья она, определит преподаватель."
several_entries:
  en: "{student} has several entries, and each was graded: {entries}. Remove those that do not count."
  ru: "У студента {student} несколько работ, проверена каждая: {entries}. Уберите лишние."
guessed:
  en: "{file} does not say what its encoding is, and was read as {encoding}: row {row} then has “{name}”. If that is not the name, save the file as xlsx or “CSV UTF-8”."
  ru: "В файле {file} не указана кодировка, он прочитан как {encoding}: в строке {row} получилось «{name}». Если имя искажено, сохраните файл как xlsx или «CSV UTF-8»."
lost_letters:
  en: "{file}, row {row}: “{name}” seems to have lost letters when it was saved. Mend the name, and save the file as xlsx or “CSV UTF-8”."
  ru: "{file}, строка {row}: похоже, при сохранении в имени «{name}» пропали буквы. Исправьте имя и сохраните файл как xlsx или «CSV UTF-8»."
repeated_row:
  en: "{file}, row {row}: {name} is already listed in row {first}, and is counted once."
  ru: "{file}, строка {row}: {name} уже есть в строке {first}; повтор не учитывается."
similar_rows:
  en: "{file}, rows {first} and {row}: these may be one student, {name}, but are counted as two. Remove one row, or give each its own e-mail address."
  ru: "{file}, строки {first} и {row}: возможно, это один и тот же студент ({name}), но учтены двое. Удалите лишнюю строку или укажите каждому свой адрес почты."
contradicted:
  en: "{entry} has the id or the login of {students}, but another name or address, so it was graded without the roster. If it is theirs, put “{entry}” in their row, in a column headed “folder”. If it is a team's, give the Moodle worksheet too."
  ru: "У работы «{entry}» идентификатор или логин студента {students}, но другое имя или адрес, поэтому она проверена без списка группы. Если это его работа, впишите «{entry}» в его строку, в столбец «Папка». Если работа групповая, добавьте ведомость Moodle."
unknown_teams:
  en: "The members of these teams are not known, so nobody has their mark: {teams}. Give the Moodle worksheet, or add a column “team” to the roster."
  ru: "Состав этих команд неизвестен, поэтому их оценки никому не выставлены: {teams}. Добавьте ведомость Moodle или столбец «Команда» в список группы."
team_variants:
  en: "The roster gives the members of these teams different variants, so none of those was used: {teams}. Give each team one variant."
  ru: "В списке группы у участников этих команд разные варианты, поэтому ни один из них не использован: {teams}. Назначьте каждой команде один вариант."
perhaps_teams:
  en: "The files of these students are not named for them, and may be a group's: {students}. To give the mark to every member, add a column “team” to the roster, with the group's name in Canvas."
  ru: "Файлы этих студентов названы не их именем; возможно, работа групповая: {students}. Чтобы оценку получили все участники, добавьте в список группы столбец «Команда» с названием группы в Canvas."
