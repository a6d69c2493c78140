# The class, and one student
tab_class: {en: "Class", ru: "Группа"}
tab_review: {en: "Review", ru: "Спорное"}
tab_faults: {en: "Faults", ru: "Ошибки"}
tab_setup: {en: "Setup", ru: "Настройка"}
tab_export: {en: "Export", ru: "Выгрузка"}
welcome: {en: "No students yet", ru: "Студентов пока нет"}
welcome_help:
  en: "Choose an assignment, upload your roster and send each student their link. Or upload a Moodle or Canvas download to grade work that is already in."
  ru: "Выберите задание, загрузите список группы и разошлите студентам ссылки. Или загрузите архив из Moodle либо Canvas, чтобы проверить уже сданные работы."
set_up: {en: "Set up the class", ru: "Настройка группы"}
regrade_all: {en: "Regrade all", ru: "Перепроверить все"}
get_marks: {en: "Export marks", ru: "Выгрузить оценки"}
tile_handed_in: {en: "Handed in", ru: "Сдали"}
tile_mean: {en: "Mean score", ru: "Средний балл"}
tile_review: {en: "Waiting for you", ru: "Ждут решения"}
tile_waiting: {en: "Being graded", ru: "Проверяются"}
column_student: {en: "Student", ru: "Студент"}
column_variant: {en: "Variant", ru: "Вариант"}
column_state: {en: "State", ru: "Состояние"}
column_score: {en: "Score", ru: "Баллы"}
column_attempts: {en: "Attempts", ru: "Попытки"}
column_uploaded: {en: "Uploaded", ru: "Загружено"}
column_faults: {en: "Main faults", ru: "Главные ошибки"}
faults_help:
  en: "Only work that has been handed in is counted here."
  ru: "Здесь учтены только сданные работы."
review_queue: {en: "Review queue", ru: "Спорные работы"}
review_help:
  en: "Work comes here when the evidence does not decide, when it cannot be graded, or when it has changed since your decision."
  ru: "Сюда попадают работы, по которым проверка не дала ответа, которые не удалось проверить или которые изменились после вашего решения."
review_empty: {en: "Nothing is waiting for you", ru: "Спорных работ нет"}
checks: {en: "Checks", ru: "Проверки"}
code: {en: "The student's files", ru: "Файлы студента"}
cell: {en: "code cell {number}", ru: "ячейка с кодом {number}"}
in_download:
  en: "Download the files to see all of this one."
  ru: "Чтобы увидеть этот файл целиком, скачайте файлы работы."
points_of: {en: "Points, of {most}", ru: "Баллы, из {most}"}
comment: {en: "Comment for the student", ru: "Комментарий для студента"}
withdraw: {en: "Undo", ru: "Отменить"}
whole_score: {en: "Set the whole score by hand", ru: "Выставить итоговый балл вручную"}
decision_counts_it:
  en: "The student has not handed anything in. Saving a decision makes this attempt count."
  ru: "Студент ничего не сдал. Если сохранить решение, эта попытка будет засчитана."
not_the_one:
  en: "This is not the attempt that counts: attempt {number} is."
  ru: "Засчитана не эта попытка, а попытка {number}."
count_attempt: {en: "Count this attempt", ru: "Засчитать эту попытку"}
open_report: {en: "Open the report", ru: "Открыть отчёт"}
regrade: {en: "Regrade", ru: "Перепроверить"}
terms: {en: "Personal terms", ru: "Личные условия"}
extension: {en: "Extended due time", ru: "Продлённый срок сдачи"}
supplied: {en: "Your submission.yaml for this student", ru: "Ваш submission.yaml для этого студента"}
supplied_help:
  en: "For a program of another shape. It outranks the student's own file."
  ru: "Для программы нестандартного вида. Имеет приоритет над файлом студента."
access: {en: "Access", ru: "Доступ"}
has_link:
  en: "The student has a working link. A new one replaces it."
  ru: "У студента есть действующая ссылка. Новая ссылка заменит её."
has_no_link: {en: "The student has no link.", ru: "У студента нет ссылки."}
issue_link: {en: "Make a new link", ru: "Создать новую ссылку"}
revoke: {en: "Revoke", ru: "Отозвать"}
remove: {en: "Remove the student", ru: "Удалить студента"}
remove_sure: {en: "Delete their attempts and marks for good", ru: "Безвозвратно удалить его попытки и оценки"}
new_link: {en: "A new link", ru: "Новая ссылка"}
link_for:
  en: "Send it to this student alone: {name}. Their earlier links no longer work."
  ru: "Отправьте её только этому студенту: {name}. Прежние ссылки больше не действуют."
link_own:
  en: "Your earlier link no longer works, and every browser is signed out."
  ru: "Прежняя ссылка больше не действует, все сеансы завершены."
link_once: {en: "Copy it now: it is shown only once", ru: "Скопируйте её сейчас: она показывается один раз"}
sign_in_again: {en: "Sign in with it", ru: "Войти по этой ссылке"}

# Setting up
assignment: {en: "Assignment", ru: "Задание"}
assignment_choose: {en: "The class works on", ru: "Группа выполняет"}
choose: {en: "Choose", ru: "Выбрать"}
assignment_help:
  en: "Its variants are dealt to students whom the roster gives none. A bare variant number in the roster refers to it."
  ru: "Его варианты раздаются студентам, у которых в списке нет варианта. Номер варианта без названия в списке относится к нему."
assignment_file: {en: "Your own assignment (YAML)", ru: "Своё задание (YAML)"}
upload_assignment: {en: "Upload the assignment", ru: "Загрузить задание"}
assignment_added:
  en: "The assignment {id} is loaded. Variants: {count}."
  ru: "Задание {id} загружено. Вариантов: {count}."
variants_lost:
  en: "{file} lacks variants that students are working on: {ids}. Add them, or give the assignment another id."
  ru: "В файле {file} нет вариантов, которые уже выданы студентам: {ids}. Добавьте их или дайте заданию другой id."
roster: {en: "Roster", ru: "Список группы"}
roster_count: {en: "Students in the class: {count}", ru: "Студентов в группе: {count}"}
without_variant:
  en: "Students with no variant: {count}. Choose an assignment to deal them one."
  ru: "Студентов без варианта: {count}. Выберите задание, чтобы раздать варианты."
roster_file: {en: "Roster (CSV or Excel)", ru: "Список (CSV или Excel)"}
roster_help:
  en: "A row of headings, such as name, email and variant, then a row for each student. A Moodle worksheet or Canvas gradebook will do. Upload it again to add or change students."
  ru: "Строка заголовков, например «ФИО», «Почта», «Вариант», и по строке на студента. Подойдёт и ведомость из Moodle или Canvas. Чтобы добавить или изменить студентов, загрузите список ещё раз."
upload_roster: {en: "Upload the roster", ru: "Загрузить список"}
enrolled:
  en: "{file} is loaded. New students: {added}; already in the class: {kept}."
  ru: "Файл {file} загружен. Новых студентов: {added}; уже были в группе: {kept}."
not_in_roster:
  en: "These are not in the file, and stay in the class until you remove them: {students}."
  ru: "Этих студентов нет в файле; они останутся в группе, пока вы их не удалите: {students}."
choose_first:
  en: "\"{variant}\" is a bare variant number. Choose the assignment first, or write the full id, such as heat-3."
  ru: "«{variant}» — это только номер варианта. Сначала выберите задание или запишите вариант полностью, например heat-3."
due_date: {en: "Due date", ru: "Срок сдачи"}
due_time: {en: "Date and time", ru: "Дата и время"}
time_zone: {en: "Time zone", ru: "Часовой пояс"}
server_zone: {en: "The server's", ru: "Как на сервере"}
penalty: {en: "Points off for each day late", ru: "Штраф за каждый день опоздания, баллов"}
due_help:
  en: "An attempt is late if it was uploaded after this time. Leave the date empty for no deadline."
  ru: "Опозданием считается загрузка попытки после этого времени. Если срока нет, оставьте дату пустой."
save_due: {en: "Save the due date", ru: "Сохранить срок"}
links: {en: "Students' links", ru: "Ссылки для студентов"}
links_count:
  en: "Students with a link: {linked} of {enrolled}."
  ru: "Ссылки выданы: {linked} из {enrolled}."
links_help:
  en: "A link is a student's password, so send each only their own. The service does not keep them: each download makes new ones, and earlier ones work until you revoke them."
  ru: "Ссылка заменяет студенту пароль, поэтому отправляйте каждому только его собственную. Сервис их не хранит: при каждой выгрузке создаются новые, а прежние действуют, пока вы их не отзовёте."
links_only_new: {en: "Only for students who have none", ru: "Только для тех, у кого ссылки нет"}
get_links: {en: "Download the links (CSV)", ru: "Скачать ссылки (CSV)"}
lms_work: {en: "Work from Moodle or Canvas", ru: "Работы из Moodle или Canvas"}
lms_file: {en: "The download of all submissions (zip)", ru: "Архив со всеми ответами (zip)"}
lms_help:
  en: "Or any zip with a folder for each student. Each is matched to the roster, handed in and graded."
  ru: "Подойдёт и любой архив с папкой на каждого студента. Работы сопоставляются со списком, засчитываются как сданные и проверяются."
upload_work: {en: "Upload and grade", ru: "Загрузить и проверить"}
imported:
  en: "Submissions taken in: {fresh}; already here: {unchanged}. The class table shows the progress."
  ru: "Принято работ: {fresh}; уже были загружены: {unchanged}. Ход проверки виден в таблице группы."
stray:
  en: "This file belongs to nobody, and was not graded: {file}"
  ru: "Этот файл никому не принадлежит и не проверялся: {file}"
no_work:
  en: "No student's work was found in {file}. It should be a zip: an LMS download, or a folder for each student."
  ru: "В файле {file} не найдено работ. Нужен архив из Moodle или Canvas либо архив с папкой на каждого студента."
own_access: {en: "Your own link", ru: "Ваша ссылка"}
own_access_help:
  en: "If anyone else may have seen it, replace it. That signs the instructor out in every browser; students are not affected."
  ru: "Если её мог увидеть кто-то ещё, замените её. Все сеансы преподавателя завершатся; студентов это не затронет."
replace_own_link: {en: "Replace my link", ru: "Заменить мою ссылку"}

# Export
export_trying:
  en: "Students who checked their work but handed nothing in: {count}. They are exported as missing."
  ru: "Проверяли работу, но ничего не сдали: {count}. В выгрузке они числятся несдавшими."
count_latest: {en: "Count their latest attempts", ru: "Засчитать последние попытки"}
export_review:
  en: "Marks that are provisional until you decide: {count}."
  ru: "Предварительных оценок, которые ждут вашего решения: {count}."
export_waiting: {en: "Submissions still being graded: {count}.", ru: "Работ ещё проверяется: {count}."}
export_xlsx:
  en: "The gradebook, for Excel: a column for each check."
  ru: "Ведомость для Excel: по столбцу на каждую проверку."
export_csv: {en: "The same as text.", ru: "То же в текстовом виде."}
export_summary:
  en: "The spread of scores, and the common faults."
  ru: "Распределение баллов и частые ошибки."
export_feedback:
  en: "Students' reports, to upload to Moodle as feedback files."
  ru: "Отчёты студентов для загрузки в Moodle как файлов с отзывами."
export_everything:
  en: "The gradebook, the class report, and each student's report, record and work."
  ru: "Ведомость, сводка по группе, а также отчёт, результат и работа каждого студента."
fill_title: {en: "Fill in your LMS gradebook", ru: "Заполнить ведомость Moodle или Canvas"}
fill_help:
  en: "You get the same file back with the marks in it, ready to import."
  ru: "Вы получите тот же файл с проставленными оценками, готовый к импорту."
fill_file: {en: "Moodle worksheet or Canvas gradebook (CSV)", ru: "Ведомость из Moodle или Canvas (CSV)"}
fill_column: {en: "Column to fill in", ru: "Какой столбец заполнить"}
fill: {en: "Fill in the marks", ru: "Проставить оценки"}
get_filled: {en: "Download {file}", ru: "Скачать {file}"}
