title: {en: "Similar work", ru: "Похожие работы"}
caution:
  en: "These are reasons to look, not proof, and no mark depends on them. Code that most of the class shares, or that was handed out, does not count."
  ru: "Это повод посмотреть работы, а не доказательство; на оценки это не влияет. Код, общий для большей части группы или выданный заранее, не учитывается."
first: {en: "Work", ru: "Работа"}
second: {en: "Resembles", ru: "Похожа на"}
share: {en: "Shared code, %", ru: "Общий код, %"}
more_rows:
  en: "Pairs left out here: {more}. similar.csv has them all."
  ru: "Не показано пар: {more}. Полный список — в similar.csv."
found:
  en: "Cases of similar work: {count}. See the class report or similar.csv; no mark depends on them."
  ru: "Случаев сходства работ: {count}. См. отчёт по группе или similar.csv; на оценки это не влияет."
code:
  en: "Much of the code is the same, apart from names, comments, order and data."
  ru: "Значительная часть кода совпадает с точностью до имён, комментариев, порядка и данных."
earlier_code:
  en: "Much of the code is that of an earlier year's work, apart from names, comments, order and data."
  ru: "Значительная часть кода совпадает с работой прошлых лет с точностью до имён, комментариев, порядка и данных."
same_fault:
  en: "Both have a fault that is rare in this class: {fault}."
  ru: "В обеих работах редкая для этой группы ошибка: {fault}."
same_values:
  en: "Both have a fault that is rare in this class, with the same wrong values: {fault}."
  ru: "В обеих работах редкая для этой группы ошибка с одинаковыми неверными значениями: {fault}."
others_data:
  en: "{student} has the variant {own}, but the program holds formulas of {other}, which is the other student's."
  ru: "У студента {student} вариант {own}, но в программе формулы варианта {other}, выданного второму студенту."
solves_other:
  en: "{student} has the variant {own}, but the work fits {other} better, which is the other student's: there it passes a check that it otherwise does not."
  ru: "У студента {student} вариант {own}, но работа лучше подходит к варианту {other}, выданному второму студенту: на нём она проходит проверку, которую иначе не проходит."
own_output:
  en: "{file} has the headings of a table that `gridmark solve` prints."
  ru: "В файле {file} такие же заголовки, как в таблице, которую выводит `gridmark solve`."
lines:
  en: "Compare lines {places}."
  ru: "Сравните строки: {places}."
no_earlier:
  en: "There is no work in {path}. Earlier work is laid out as the source is: an entry for each student, or an LMS download."
  ru: "В {path} нет работ. Работы прошлых лет должны лежать так же, как проверяемые: по папке или файлу на студента либо выгрузкой из LMS."
