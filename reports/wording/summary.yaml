title: {en: "Class report", ru: "Отчёт по группе"}
counts:
  en: "Students: {students} · graded: {graded} · to review: {review} · missing: {missing}"
  ru: "Студентов: {students} · проверено: {graded} · нужно посмотреть: {review} · не сдано: {missing}"
spread: {en: "Scores", ru: "Баллы"}
review: {en: "What needs your review", ru: "Что нужно посмотреть"}
faults: {en: "Common faults", ru: "Частые ошибки"}
checks: {en: "The checks, over all parts", ru: "Итоги проверок по всем частям"}
missing: {en: "Nothing handed in", ru: "Не сдали работу"}
mean: {en: "Mean", ru: "Среднее"}
median: {en: "Median", ru: "Медиана"}
lowest: {en: "Lowest", ru: "Минимум"}
highest: {en: "Highest", ru: "Максимум"}
full: {en: "With full marks", ru: "С полным баллом"}
score: {en: "Score", ru: "Баллы"}
students: {en: "Students", ru: "Студентов"}
fault: {en: "Fault", ru: "Ошибка"}
mean_loss: {en: "Mean loss", ru: "Средняя потеря"}
who: {en: "Who", ru: "У кого"}
check: {en: "Check", ru: "Проверка"}
why: {en: "Why", ru: "Причина"}
other: {en: "{kind}: other faults", ru: "{kind}: прочие ошибки"}
and_more: {en: "{names} and {more} more", ru: "{names} и ещё {more}"}
more_rows:
  en: "Rows left out here: {more}. The gradebook has every student's status and faults."
  ru: "Не показано строк: {more}. Статус и ошибки каждого студента есть в ведомости."
stale:
  en: "The work has changed since your decision: {comment}"
  ru: "После вашего решения работа изменилась: {comment}"
fault_cell: {en: "{fault:capital}", ru: "{fault:capital}"}
