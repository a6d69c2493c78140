heading:
  en: "Edit with `gridmark override`, which rewrites this file, or by hand and then grade again."
  ru: "Меняйте командой `gridmark override` (она переписывает файл) или вручную с повторным запуском grade."
score:
  en: "The instructor set the score to {points} (the grader gave {original}). {comment}"
  ru: "Преподаватель выставил балл {points} (при автоматической проверке — {original}). {comment}"
score_stale:
  en: "The instructor set the score to {points} (the grader gave {original}), and the work has changed since. {comment}"
  ru: "Преподаватель выставил балл {points} (при автоматической проверке — {original}); с тех пор работа изменилась. {comment}"
superseded:
  en: "The instructor has settled this with a score for the whole work."
  ru: "Преподаватель учёл это в общем балле за работу."
unused:
  en: "The instructor's decision on “{check}” was not applied: this work has no such check that counts."
  ru: "Решение преподавателя по пункту «{check}» не применено: в этой работе такой пункт не оценивается."
stale:
  en: "The work has changed since your override. Give it again, or lift it with --remove."
  ru: "После вашего решения работа изменилась. Подтвердите его заново или отмените через --remove."
nobody:
  en: "{file} names {student}, who is not in this batch. Use the name in the gradebook's first column."
  ru: "В {file} указан студент {student}, которого нет среди проверяемых. Используйте имя из первого столбца ведомости."
no_batch:
  en: "{path} holds no finished batch. Give the folder that followed --out in `gridmark grade`."
  ru: "В {path} нет завершённой проверки. Укажите папку, которая стояла после --out в `gridmark grade`."
unfinished:
  en: "The result of {student} is absent or was edited by hand. Run `gridmark grade` again first."
  ru: "Результат студента {student} отсутствует или изменён вручную. Сначала повторите `gridmark grade`."
no_student:
  en: "Nobody in this batch is called “{typed}”. Use the name in the gradebook's first column."
  ru: "Среди проверенных нет студента «{typed}». Используйте имя из первого столбца ведомости."
which_student:
  en: "“{typed}” could be any of: {students}. Give the name in full."
  ru: "Под «{typed}» подходят несколько студентов: {students}. Укажите имя полностью."
which_check:
  en: "Which check of {student}? Choose one of:\n{choices}"
  ru: "Какой пункт у студента {student}? Выберите один из них:\n{choices}"
no_checks:
  en: "The work of {student} has no checks. Leave out --part and --kind to set the whole score."
  ru: "В работе студента {student} нет оценённых пунктов. Чтобы выставить общий балл, не указывайте --part и --kind."
bad_points:
  en: "--points must be a number from 0 to {most}, or “full”, not “{typed}”."
  ru: "В --points нужно число от 0 до {most} или слово full, а не «{typed}»."
points_or_remove:
  en: "Give either --points or --remove."
  ru: "Укажите либо --points, либо --remove."
none_to_remove:
  en: "{student} has no such override."
  ru: "У студента {student} нет такого решения."
done:
  en: "{student}: the score is now {score}. The result, the report and the gradebooks are up to date."
  ru: "{student}: теперь балл {score}. Результат, отчёт и ведомости обновлены."
still_to_review:
  en: "The mark is not final, and goes into no LMS gradebook yet. Still to review:\n{choices}"
  ru: "Оценка ещё не окончательная и в ведомость LMS пока не попадёт. Осталось решить:\n{choices}"
check_with_options: {en: "{check}: {options}", ru: "{check}: {options}"}

bad_due:
  en: "--due: “{text}” is not a time that can be read in only one way. Write it as \"2026-10-05 23:59\"."
  ru: "--due: «{text}» не удаётся однозначно прочитать как время. Запишите его в виде \"2026-10-05 23:59\"."
no_due:
  en: "--late-penalty needs --due."
  ru: "Вместе с --late-penalty нужно указать --due."
untimed:
  en: "It is not known when these handed in, so they have no late penalty: {students}. Give the Moodle worksheet with --gradebook, or add a column “submitted” to the roster."
  ru: "Время сдачи этих работ неизвестно, штраф за опоздание не начислен: {students}. Передайте ведомость Moodle через --gradebook или добавьте в список группы столбец «Сдано»."
late_by_canvas:
  en: "Canvas marks this work as late without saying by how much, so it counts as one day."
  ru: "Canvas помечает работу как сданную с опозданием, но не сообщает, с каким; засчитан один день."
late_by_commit:
  en: "The time of handing in is that of the last commit."
  ru: "Временем сдачи считается время последнего коммита."
