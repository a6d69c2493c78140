filled:
  en: "{file}: marks filled in: {filled} of {rows}."
  ru: "{file}: выставлено оценок: {filled} из {rows}."
missing:
  en: "Left as they were, since nothing was handed in: {students}."
  ru: "Оставлены без изменений, так как работа не сдана: {students}."
unmatched:
  en: "No single row fits these students, so enter their marks by hand or give their ids in the roster: {students}."
  ru: "Для этих студентов не нашлось однозначно подходящей строки; выставьте оценки вручную или укажите их идентификаторы в списке группы: {students}."
unsettled:
  en: "Left as they were until you have reviewed the work: {students}."
  ru: "Оставлены без изменений, пока вы не посмотрите работу: {students}."
closed:
  en: "Left as they were, since the grade is locked or the student is excused: {students}."
  ru: "Оставлены без изменений, так как оценка заблокирована или студент освобождён от задания: {students}."
replaced:
  en: "An earlier mark was replaced: {students}."
  ru: "Прежняя оценка заменена: {students}."
no_work:
  en: "No graded work belongs to these rows: {students}."
  ru: "Этим строкам не соответствует ни одна проверенная работа: {students}."
workbook:
  en: "{file} is a workbook, but Moodle and Canvas import only CSV. Give the CSV file as you downloaded it."
  ru: "{file} — книга электронных таблиц, а Moodle и Canvas принимают только CSV. Укажите файл CSV в том виде, в каком вы его скачали."
unknown:
  en: "{file} is neither a Moodle grading worksheet (with the column Identifier) nor a Canvas gradebook (with Student and ID). In Moodle, use “Download grading worksheet” in the assignment; in Canvas, “Export” in Grades. If it is a worksheet in another language, give the title of the grade column."
  ru: "{file} не похож ни на ведомость Moodle (со столбцом «Идентификатор»), ни на журнал Canvas (со столбцами Student и ID). В Moodle скачайте ведомость с оценками на странице задания, в Canvas — экспортируйте журнал. Если это ведомость на другом языке, укажите название столбца с оценкой."
scale:
  en: "{file}: this assignment is graded on a scale of words. Set its grade type to “Point” in Moodle and download the worksheet again."
  ru: "{file}: это задание оценивается по словесной шкале. Выберите в Moodle тип оценки «Балл» и скачайте ведомость заново."
no_grade_column:
  en: "{file}, line {line}: there is no column Grade. Download the worksheet again, or give the title of the grade column."
  ru: "{file}, строка {line}: нет столбца «Оценка». Скачайте ведомость заново или укажите название столбца с оценкой."
no_maximum:
  en: "{file}, line {line}: the maximum grade is “{text}”, where a positive number is needed. Give the assignment a maximum and download the file again."
  ru: "{file}, строка {line}: максимальная оценка — «{text}», а нужно положительное число. Задайте заданию максимальный балл и скачайте файл заново."
no_points_possible:
  en: "{file} has no row Points Possible, so the marks cannot be scaled. Export the gradebook from Canvas again."
  ru: "В файле {file} нет строки Points Possible, поэтому баллы не к чему привести. Экспортируйте журнал из Canvas заново."
no_assignments:
  en: "{file} has no assignment's column. Create the assignment in Canvas and export the gradebook again."
  ru: "В файле {file} нет ни одного столбца задания. Создайте задание в Canvas и экспортируйте журнал заново."
which_column:
  en: "{file}: name the column to fill, by its title or its number. The assignments are: {choices}."
  ru: "{file}: укажите, какой столбец заполнить, — по названию или по номеру. Задания в журнале: {choices}."
sheet: {en: "Marks", ru: "Оценки"}
