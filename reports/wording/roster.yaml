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
