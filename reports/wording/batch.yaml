no_work:
  en: "There is no work in {path}. It should hold a folder, zip, .py or .ipynb for each student, or be a Moodle or Canvas download."
  ru: "В {path} нет работ. Там должно быть по папке, zip-архиву, файлу .py или .ipynb на студента либо выгрузка из Moodle или Canvas."
out_is_source:
  en: "The output folder is the one with the students' work. Give --out another, which may lie inside it."
  ru: "Папка для результатов совпадает с папкой работ. Укажите в --out другую; она может находиться внутри."
no_confinement:
  en: "Students' programs cannot be confined on this machine; `gridmark doctor` says why. Unconfined, they can read and change all that you can. To accept that, add --unconfined."
  ru: "На этом компьютере нельзя изолировать программы студентов; причину покажет `gridmark doctor`. Без изоляции им доступно всё, что доступно вам. Если вы на это согласны, добавьте --unconfined."
busy:
  en: "Another run of Gridmark is writing to {path}. Wait for it to end, or choose another folder."
  ru: "В папку {path} уже пишет другой запуск Gridmark. Дождитесь его окончания или выберите другую папку."
interrupted:
  en: "Stopped. What is finished is kept: run the same command again to grade the rest."
  ru: "Проверка остановлена. Готовые результаты сохранены: повторите ту же команду, чтобы проверить остальные работы."
crashed:
  en: "The grader itself failed on this work ({cause}). That says nothing about the work: the instructor will look at it."
  ru: "На этой работе произошёл сбой самой проверяющей программы ({cause}). О качестве работы это ничего не говорит: её посмотрит преподаватель."
worker_died:
  en: "The process that was grading this work ended unexpectedly, and again on a second try. The instructor will look at the work."
  ru: "Процесс, проверявший эту работу, неожиданно завершился, и при повторной попытке тоже. Работу посмотрит преподаватель."
report_failed:
  en: "The PDF for {student} could not be made ({cause}). The mark is not affected."
  ru: "Не удалось создать PDF для {student} ({cause}). На оценку это не влияет."
left_over:
  en: "These are left from an earlier run and are not in the gradebook: {students}."
  ru: "От прежнего запуска остались результаты, не вошедшие в ведомость: {students}."
no_dask:
  en: "--scheduler needs Dask. In Gridmark's folder, run: pip install \".[cluster]\""
  ru: "Для --scheduler нужен Dask. Выполните в папке Gridmark: pip install \".[cluster]\""
cluster_failed:
  en: "The cluster at {address} cannot be used ({cause}). Check that its scheduler and a worker are running, with this version of Gridmark, and run the command again."
  ru: "Не удаётся использовать кластер {address} ({cause}). Убедитесь, что запущены планировщик и хотя бы один рабочий узел с этой же версией Gridmark, и повторите команду."
other_product:
  en: "A worker has another version of Gridmark, so its marks could differ. Install the same version everywhere and run the command again."
  ru: "У одного из рабочих процессов другая версия Gridmark, и оценки могли бы разойтись. Установите везде одну версию и повторите команду."

grading: {en: "Grading", ru: "Проверка"}
progress: {en: "Graded {done} of {total}", ru: "Проверено {done} из {total}"}
headline:
  en: "Students: {students}. Graded: {graded}. Mean score: {mean}."
  ru: "Студентов: {students}. Проверено работ: {graded}. Средний балл: {mean}."
headline_resumed:
  en: "Students: {students}. Graded: {graded}. Mean score: {mean}. Unchanged since the last run: {unchanged}."
  ru: "Студентов: {students}. Проверено работ: {graded}. Средний балл: {mean}. Без изменений с прошлого запуска: {unchanged}."
column_student: {en: "Student", ru: "Студент"}
column_variant: {en: "Variant", ru: "Вариант"}
column_score: {en: "Score", ru: "Балл"}
title_marks: {en: "Marks", ru: "Оценки"}
title_faults: {en: "Common faults", ru: "Частые ошибки"}
title_review: {en: "To review (settle with `gridmark override`)", ru: "Нужно ваше решение (команда `gridmark override`)"}
title_missing: {en: "Nothing handed in", ru: "Не сдали работу"}
title_strays: {en: "Files that belong to nobody", ru: "Файлы, не отнесённые ни к кому"}
title_remarks: {en: "Remarks", ru: "Замечания"}
title_files: {en: "Files", ru: "Файлы"}
more: {en: "… and {count} more: see the class report.", ru: "… и ещё {count}: см. отчёт по группе."}
late: {en: "late (−{points})", ru: "опоздание (−{points})"}
