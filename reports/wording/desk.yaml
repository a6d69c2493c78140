# The class, and one student
tab_class: {en: "Class", ru: "Студенты"}
tab_review: {en: "Review", ru: "Спорное"}
tab_faults: {en: "Faults", ru: "Ошибки"}
tab_setup: {en: "Setup", ru: "Настройка"}
tab_export: {en: "Export", ru: "Выгрузка"}
welcome: {en: "No students yet", ru: "Студентов пока нет"}
welcome_help:
  en: "Add a lab, upload your roster and send each student their link. Or upload a Moodle or Canvas download to grade work that is already in."
  ru: "Добавьте работу, загрузите список студентов и разошлите им ссылки. Или загрузите архив из Moodle либо Canvas, чтобы проверить уже сданные работы."
set_up: {en: "Set up the class", ru: "Настройка курса"}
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
  en: "Work comes here when the evidence does not decide, when it cannot be graded, when it has changed since a decision, or when the student asks for a second look."
  ru: "Сюда попадают работы, по которым проверка не дала ответа, которые не удалось проверить, которые изменились после решения или о пересмотре которых просит студент."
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
remove_sure:
  en: "Delete their attempts and marks in every lab for good"
  ru: "Безвозвратно удалить попытки и оценки по всем работам"
new_link: {en: "A new link", ru: "Новая ссылка"}
link_for:
  en: "Send it to this person alone: {name}. Any earlier links of theirs no longer work."
  ru: "Отправьте её только этому человеку: {name}. Его прежние ссылки больше не действуют."
link_own:
  en: "Your earlier link no longer works, and every browser is signed out."
  ru: "Прежняя ссылка больше не действует, все сеансы завершены."
link_once: {en: "Copy it now: it is shown only once", ru: "Скопируйте её сейчас: она показывается один раз"}
sign_in_again: {en: "Sign in with it", ru: "Войти по этой ссылке"}

# Setting up
assignment: {en: "Assignment", ru: "Задание"}
assignment_help:
  en: "Each lab has its own variants, times and marks. Variants are dealt to students whom the roster gives none."
  ru: "У каждой работы свои варианты, сроки и оценки. Студентам, у которых в списке нет варианта, варианты раздаются автоматически."
assignment_file: {en: "Your own assignment (YAML)", ru: "Своё задание (YAML)"}
upload_assignment: {en: "Upload the assignment", ru: "Загрузить задание"}
assignment_added:
  en: "The assignment {id} is loaded. Variants: {count}."
  ru: "Задание {id} загружено. Вариантов: {count}."
variants_lost:
  en: "{file} lacks variants that students are working on: {ids}. Add them, or give the assignment another id."
  ru: "В файле {file} нет вариантов, которые уже выданы студентам: {ids}. Добавьте их или дайте заданию другой id."
roster: {en: "Roster", ru: "Список студентов"}
roster_count: {en: "Students in the course: {count}", ru: "Студентов на курсе: {count}"}
without_variant:
  en: "Students with no variant: {count}. Add a lab, or set the variant on the student's page."
  ru: "Студентов без варианта: {count}. Добавьте работу или укажите вариант на странице студента."
roster_file: {en: "Roster (CSV or Excel)", ru: "Список (CSV или Excel)"}
roster_help:
  en: "A row of headings, such as name, email, group and variant, then a row for each student. A Moodle worksheet or Canvas gradebook will do. New students go straight in; changes to the others are shown to you first."
  ru: "Строка заголовков, например «ФИО», «Почта», «Группа», «Вариант», и по строке на студента. Подойдёт и ведомость из Moodle или Canvas. Новые студенты добавляются сразу, а изменения у прежних вы сначала увидите."
upload_roster: {en: "Upload the roster", ru: "Загрузить список"}
enrolled:
  en: "{file} is loaded. New students: {added}; already in the class: {kept}."
  ru: "Файл {file} загружен. Новых студентов: {added}; уже были в списке: {kept}."
not_in_roster:
  en: "These are not in the file, and stay in the class until you remove them: {students}."
  ru: "Этих студентов нет в файле; они останутся в списке, пока вы их не удалите: {students}."
choose_first:
  en: "“{variant}” is a bare variant number. Add the lab first, or write the full id, such as heat-3."
  ru: "«{variant}» — это только номер варианта. Сначала добавьте работу или запишите вариант полностью, например heat-3."
time_zone: {en: "Time zone", ru: "Часовой пояс"}
server_zone: {en: "The server's", ru: "Как на сервере"}
penalty: {en: "Points off for each day late", ru: "Штраф за каждый день опоздания, баллов"}
due_help:
  en: "An attempt uploaded after the due time is late. Any of the times may be left empty."
  ru: "Попытка, загруженная после срока сдачи, считается опоздавшей. Любое время можно не указывать."
save_due: {en: "Save the times", ru: "Сохранить сроки"}
links: {en: "Students' links", ru: "Ссылки для студентов"}
links_count:
  en: "Students with a link: {linked} of {enrolled}."
  ru: "Ссылки выданы: {linked} из {enrolled}."
links_help:
  en: "One link serves a student for the whole term. It is their password, so send each only their own. Each download or mailing makes new links, and earlier ones work until you revoke them."
  ru: "Одна ссылка действует весь семестр. Она заменяет студенту пароль, поэтому отправляйте каждому только его собственную. При каждой выгрузке или рассылке создаются новые ссылки, а прежние действуют, пока вы их не отзовёте."
links_only_new: {en: "Only for students who have none", ru: "Только для тех, у кого ссылки нет"}
get_links: {en: "Download the links (CSV)", ru: "Скачать ссылки (CSV)"}
lms_work:
  en: "Work from Moodle, Canvas or Gradescope"
  ru: "Работы из Moodle, Canvas или Gradescope"
lms_file: {en: "The download of all submissions (zip)", ru: "Архив со всеми ответами (zip)"}
lms_help:
  en: "Or any zip with a folder for each student. Upload Moodle's worksheet as a roster first: it tells namesakes apart, and has the teams and the times. No mark is replaced until you agree."
  ru: "Подойдёт и любой архив с папкой на каждого студента. Сначала загрузите ведомость из Moodle как список: по ней различаются тёзки, в ней есть бригады и время сдачи. Без вашего согласия ни одна оценка не заменяется."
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
  en: "Students' reports, as much of them as each may see today, to upload to Moodle as feedback files."
  ru: "Отчёты студентов в том объёме, который им сейчас открыт, для загрузки в Moodle как файлов с отзывами."
export_everything:
  en: "The gradebook, the class report, and each student's full report, record and work."
  ru: "Ведомость, сводка по группе, а также полный отчёт, результат и работа каждого студента."
fill_title: {en: "Fill in your LMS gradebook", ru: "Заполнить ведомость Moodle или Canvas"}
fill_help:
  en: "You get the same file back with the final marks in it, ready to import. A mark that awaits a decision is left out."
  ru: "Вы получите тот же файл с окончательными оценками, готовый к импорту. Оценки, которые ждут решения, не проставляются."
fill_file: {en: "Moodle worksheet or Canvas gradebook (CSV)", ru: "Ведомость из Moodle или Canvas (CSV)"}
fill_column: {en: "Column to fill in", ru: "Какой столбец заполнить"}
fill: {en: "Fill in the marks", ru: "Проставить оценки"}
get_filled: {en: "Download {file}", ru: "Скачать {file}"}
export_term:
  en: "The term's gradebook: a column for each lab."
  ru: "Ведомость за семестр: по столбцу на каждую работу."
export_similar: {en: "The pairs of similar work.", ru: "Пары похожих работ."}

# Labs and groups
tab_similar: {en: "Similar", ru: "Похожие"}
tab_term: {en: "Term", ru: "Семестр"}
tab_course: {en: "Course", ru: "Курс"}
lab: {en: "Lab", ru: "Работа"}
labs: {en: "Labs", ru: "Работы"}
unnamed_lab: {en: "first lab", ru: "первая работа"}
groups: {en: "Groups", ru: "Группы"}
all_groups: {en: "All", ru: "Все"}
column_group: {en: "Group", ru: "Группа"}
column_total: {en: "Total", ru: "Итого"}
search: {en: "Search", ru: "Найти"}
search_for: {en: "Name or e-mail", ru: "Имя или почта"}
nobody_found: {en: "No student fits.", ru: "Таких студентов нет."}
term_gradebook: {en: "Term gradebook", ru: "Ведомость за семестр"}
term_help:
  en: "A mark with “?” awaits a decision, and is not in the total."
  ru: "Оценка со знаком «?» ждёт решения и в итог не входит."
provisional_cell: {en: "needs review ({score})", ru: "нужно решение ({score})"}
set_up_lab: {en: "Set up the lab {lab}", ru: "Настройка работы {lab}"}
next_assignment: {en: "The assignment of another lab", ru: "Задание для следующей работы"}
add_lab: {en: "Add the lab", ru: "Добавить работу"}
add_its_lab:
  en: "To give it to students, choose it under “Labs” and add the lab."
  ru: "Чтобы выдать его студентам, выберите его в разделе «Работы» и добавьте работу."
own_assignment: {en: "Use an assignment of your own", ru: "Загрузить своё задание"}
current_lab:
  en: "The current lab, which everyone sees first, is {lab}."
  ru: "Текущая работа, которую все видят первой, — {lab}."
make_current: {en: "Make {lab} current", ru: "Сделать текущей {lab}"}
remove_lab: {en: "Remove this lab", ru: "Удалить эту работу"}
remove_lab_sure:
  en: "Delete every student's attempts and marks in {lab} for good"
  ru: "Безвозвратно удалить попытки и оценки всех студентов по работе {lab}"
times: {en: "Times", ru: "Сроки"}
time_opens: {en: "Opens", ru: "Открывается"}
time_due: {en: "Due", ru: "Срок сдачи"}
time_closes: {en: "Closes", ru: "Конец приёма"}
group_times: {en: "Times of group {group}", ru: "Сроки группы {group}"}
group_times_help:
  en: "A time that is left empty is the lab's."
  ru: "Если время не указано, действует общее."
due_before_opening:
  en: "The due time is before the lab opens."
  ru: "Срок сдачи раньше, чем открывается работа."
closes_too_early:
  en: "The lab would close before it opens or is due."
  ru: "Приём заканчивается раньше открытия работы или срока сдачи."
feedback: {en: "Feedback", ru: "Что видят студенты"}
students_see: {en: "Students' reports show", ru: "В отчётах студентов"}
level_full: {en: "Everything, with the answers", ru: "Всё, включая ответы"}
level_hints: {en: "Hints: which checks fail, and where", ru: "Подсказки: что не прошло и где"}
level_marks: {en: "Points only", ru: "Только баллы"}
feedback_help:
  en: "Hints hold no true value, and do not say whether a claim is right. “Points only” gives the real mark, which does. You always see everything."
  ru: "В подсказках нет точных значений, и по ним не узнать, верно ли утверждение. «Только баллы» показывает настоящую оценку, по которой это узнать можно. Вы всегда видите всё."
until_due:
  en: "Show a student everything after their due time"
  ru: "После срока сдачи показывать студенту всё"
max_attempts: {en: "Most attempts for a student", ru: "Наибольшее число попыток"}
save_feedback: {en: "Save the feedback", ru: "Сохранить настройки"}
release: {en: "Show everyone the full reports now", ru: "Открыть всем полные отчёты"}
released:
  en: "The full reports have been open to everyone since {time}."
  ru: "Полные отчёты открыты всем с {time}."
withhold: {en: "Take that back", ru: "Отменить"}
late_sees_answers:
  en: "A late student can read the answers and then upload again. To prevent that, close the lab at its due time."
  ru: "Опоздавший студент сможет прочитать ответы и загрузить работу снова. Чтобы этого не было, закончите приём в срок сдачи."
student_sees_hints:
  en: "This is the full report. For now the student sees only hints."
  ru: "Это полный отчёт. Студенту пока видны только подсказки."
student_sees_marks:
  en: "This is the full report. For now the student sees only the points."
  ru: "Это полный отчёт. Студенту пока видны только баллы."
after_full_report:
  en: "This attempt was uploaded when the student could already read a full report, with the answers."
  ru: "Эта попытка загружена, когда студенту уже был открыт полный отчёт с ответами."
extra_attempts: {en: "Attempts beyond the limit", ru: "Попыток сверх лимита"}
details: {en: "Name, address and group", ru: "Имя, почта и группа"}
name: {en: "Name", ru: "ФИО"}
email: {en: "E-mail", ru: "Почта"}
bad_address:
  en: "“{text}” is not an e-mail address."
  ru: "«{text}» — не адрес электронной почты."

# What uploads leave for the instructor
changes: {en: "Changes to confirm", ru: "Изменения на подтверждение"}
changes_help:
  en: "None of this is applied until you say so. It waits here for as long as you like."
  ru: "Ничего из этого не применяется без вашего согласия. Вернуться к этой странице можно в любое время."
changes_waiting:
  en: "Uploads have left changes or unmatched work for you to settle: {count}."
  ru: "После загрузок остались изменения или работы без автора, которые ждут вашего решения: {count}."
see_changes: {en: "Look at them", ru: "Посмотреть"}
no_changes: {en: "No changes are waiting", ru: "Неподтверждённых изменений нет"}
to_class: {en: "To the class", ru: "К списку студентов"}
rows_held:
  en: "Rows that would change a student, or could be a namesake's, and are not applied yet: {count}."
  ru: "Строк, которые меняют данные студента или могут относиться к тёзке и пока не применены: {count}."
works_held:
  en: "Submissions that would replace a mark, and do not count yet: {count}."
  ru: "Работ, которые заменили бы оценку и пока не засчитаны: {count}."
works_unmatched:
  en: "Submissions whose author is not certain: {count}."
  ru: "Работ, автор которых не установлен: {count}."
namesakes_added:
  en: "These have the name of a student in the course but another address or id, so they were added as other people: {students}. If one is the same person, remove the new student, and change the address on the old one's page."
  ru: "У этих студентов то же имя, что у кого-то на курсе, но другая почта или номер, поэтому они добавлены как другие люди: {students}. Если это один человек, удалите нового студента и исправьте почту на странице прежнего."
changed_students:
  en: "The roster changes these students"
  ru: "Список меняет данные этих студентов"
doubted_rows: {en: "The same student, or a namesake?", ru: "Тот же студент или тёзка?"}
replacing_work: {en: "This work would replace a mark", ru: "Эти работы заменили бы оценку"}
unmatched_work: {en: "Whose work is this?", ru: "Чьи это работы?"}
row_in: {en: "{file}, row {row}", ru: "{file}, строка {row}"}
apply: {en: "Apply", ru: "Применить"}
apply_all: {en: "Apply all", ru: "Применить все"}
discard: {en: "Leave as it is", ru: "Оставить как есть"}
discard_all: {en: "Leave all as they are", ru: "Оставить всё как есть"}
skip_row: {en: "Skip", ru: "Пропустить"}
who_is_it: {en: "Who is it?", ru: "Кто это?"}
new_student: {en: "A new student", ru: "Новый студент"}
if_it_is: {en: "If it is {student}:", ru: "Если это {student}:"}
nothing_replaced: {en: "nothing is replaced.", ru: "ничего не заменяется."}
could_be: {en: "It could be {student}", ru: "Возможно, это {student}"}
whose_work: {en: "Student", ru: "Студент"}
give_work: {en: "Give the work", ru: "Назначить автора"}
mark_now: {en: "The mark now:", ru: "Оценка сейчас:"}
new_work: {en: "The new work:", ru: "Новая работа:"}
count_new: {en: "Count the new work", ru: "Засчитать новую"}
count_all: {en: "Count all the new work", ru: "Засчитать все новые"}
keep_mark: {en: "Keep the mark", ru: "Оставить оценку"}
keep_all: {en: "Keep all the marks", ru: "Оставить все оценки"}
change_name: {en: "Name: {old} → {new}.", ru: "Имя: {old} → {new}."}
change_email: {en: "E-mail: {old} → {new}.", ru: "Почта: {old} → {new}."}
change_group: {en: "Group: {old} → {new}.", ru: "Группа: {old} → {new}."}
change_variant: {en: "Variant: {old} → {new}.", ru: "Вариант: {old} → {new}."}
change_regrades:
  en: "The work handed in, with {score} points, is graded again on the new variant."
  ru: "Сданная работа (баллов: {score}) перепроверяется по новому варианту."
change_personal:
  en: "The personal values in {lab} change, and any work there is graded again."
  ru: "Меняются личные параметры в работе {lab}, и попытки по ней перепроверяются."
change_mark: {en: "Mark: {old} → {new}.", ru: "Оценка: {old} → {new}."}
awaits_unmatched:
  en: "It is not certain whose work this is."
  ru: "Автор этой работы не установлен."
awaits_second_look:
  en: "The student has asked for a second look."
  ru: "Студент попросил пересмотреть оценку."
awaits_held_attempt:
  en: "A download brought other work, which would replace this mark."
  ru: "Из архива загружена другая работа, которая заменила бы эту оценку."
awaits_held_row:
  en: "A roster would change this student, and the change awaits the instructor."
  ru: "Загруженный список меняет данные этого студента; изменение ждёт решения преподавателя."

# Decisions and comments. The history stores the keys `did_*` and `change_*`.
history: {en: "History", ru: "История"}
decided_by: {en: "Decided by: {signature}", ru: "Решение принято: {signature}"}
did_decide:
  en: "{check}: points set to {points}. {comment}"
  ru: "{check}: выставлено баллов — {points}. {comment}"
did_withdraw: {en: "{check}: the decision was undone.", ru: "{check}: решение отменено."}
did_count: {en: "Attempt {number} was counted.", ru: "Засчитана попытка {number}."}
did_keep:
  en: "The mark was kept, and the work from a download was not counted."
  ru: "Оценка оставлена, работа из архива не засчитана."
did_give:
  en: "The work “{entry}” was given to this student."
  ru: "Работа «{entry}» отнесена к этому студенту."
did_enrol:
  en: "The author of this work was enrolled as a new student."
  ru: "Автор этой работы добавлен как новый студент."
did_extend: {en: "Extended due time: {time}.", ru: "Продлённый срок сдачи: {time}."}
did_allow: {en: "Attempts beyond the limit: {count}.", ru: "Попыток сверх лимита: {count}."}
did_supply:
  en: "The supplied submission.yaml was changed."
  ru: "Изменён submission.yaml преподавателя."
did_answer:
  en: "The request for a second look was answered."
  ru: "Дан ответ на просьбу о пересмотре."
asked_elsewhere:
  en: "Requests for a second look in {lab}: {count}."
  ru: "Просьб о пересмотре в работе {lab}: {count}."
answer: {en: "Your answer", ru: "Ваш ответ"}
answer_help:
  en: "Change any points first: the answer closes the request."
  ru: "Сначала измените баллы, если нужно: ответ закрывает просьбу."
send_answer: {en: "Send the answer", ru: "Отправить ответ"}
file: {en: "File", ru: "Файл"}
line: {en: "Line", ru: "Строка"}
cell_number: {en: "Cell", ru: "Ячейка"}
line_comment: {en: "Comment on this line", ru: "Замечание к этой строке"}
line_comment_help:
  en: "Click a line to comment on it. The student sees the comment at once."
  ru: "Щёлкните по строке, чтобы оставить замечание. Студент увидит его сразу."
add_comment: {en: "Add the comment", ru: "Добавить замечание"}
remove_comment: {en: "Remove", ru: "Удалить"}
no_such_line:
  en: "{file} has no such line. In a notebook, give the code cell too."
  ru: "В файле {file} нет такой строки. Для блокнота укажите и номер ячейки с кодом."

# Similar work
comparing: {en: "Comparing the work that is handed in…", ru: "Сданные работы сравниваются…"}
no_pairs:
  en: "No similar work was found among what is handed in."
  ru: "Среди сданных работ похожих не найдено."
shared_code: {en: "Shared code: {share}%", ru: "Общий код: {share} %"}
side_by_side: {en: "Side by side", ru: "Сравнить"}
passages: {en: "Matching lines", ru: "Совпадающие строки"}
no_program: {en: "This work has no program.", ru: "В этой работе нет программы."}
compared:
  en: "Earlier years, and code that you handed out"
  ru: "Работы прошлых лет и выданный вами код"
compared_kind: {en: "What to add", ru: "Что добавить"}
earlier_work: {en: "An earlier year's work (zip)", ru: "Работы прошлых лет (zip)"}
handed_out: {en: "Code that I handed out", ru: "Код, выданный студентам"}
compared_help:
  en: "Copies of earlier work are flagged. Sharing code that you handed out is not."
  ru: "Совпадения с работами прошлых лет отмечаются, а с выданным кодом — нет."
compared_count:
  en: "Earlier works: {earlier}; files handed out: {files}."
  ru: "Работ прошлых лет: {earlier}; выданных файлов: {files}."
add_compared: {en: "Add", ru: "Добавить"}
forget_compared: {en: "Remove them", ru: "Удалить их"}

# Assistants, mail and backups
assistants: {en: "Assistants", ru: "Ассистенты"}
assistants_help:
  en: "An assistant has a link of their own, and can mark, comment and export in their groups only. They cannot change the setup, the roster or anyone's link."
  ru: "У ассистента своя ссылка. Он может выставлять баллы, оставлять замечания и выгружать оценки только в своих группах. Настройки, список и ссылки ему недоступны."
assistant_name: {en: "The assistant's name", ru: "Имя ассистента"}
add_assistant: {en: "Add the assistant", ru: "Добавить ассистента"}
remove_assistant: {en: "Remove", ru: "Удалить"}
assistant_exists:
  en: "There is already an assistant called {name}. Decisions are signed with the name, so make it differ."
  ru: "Ассистент с именем {name} уже есть. Этим именем подписываются решения, поэтому оно должно отличаться."
no_groups:
  en: "Assistants are given groups. Upload a roster with a column “group” first."
  ru: "Ассистентам назначаются группы. Сначала загрузите список со столбцом «Группа»."
no_groups_given: {en: "no groups", ru: "нет групп"}
backup: {en: "Backup", ru: "Резервная копия"}
backup_help:
  en: "One file with the whole course: students, work, marks and settings. It has no password and no link in it, but is not encrypted, so keep it private. The manual says how to restore it."
  ru: "Один файл со всем курсом: студенты, работы, оценки и настройки. Паролей и ссылок в нём нет, но он не зашифрован, поэтому храните его в надёжном месте. Восстановление описано в руководстве."
get_backup: {en: "Download a backup", ru: "Скачать резервную копию"}
mail_links: {en: "Mail the links", ru: "Разослать ссылки"}
mailed_count:
  en: "Students who have been mailed a link: {mailed} of {enrolled}."
  ru: "Письма со ссылкой отправлены: {mailed} из {enrolled}."
local_address:
  en: "The links would lead to {address}, which works on this computer only. Open the service by the address that students will use, and mail from there."
  ru: "Ссылки будут вести на {address}, а этот адрес работает только на этом компьютере. Откройте сервис по адресу, которым будут пользоваться студенты, и разошлите письма оттуда."
without_address:
  en: "These students have no e-mail address, and will get no letter: {students}."
  ru: "У этих студентов не указана почта, и письма они не получат: {students}."
mail_host: {en: "SMTP server", ru: "Сервер SMTP"}
mail_port: {en: "Port", ru: "Порт"}
mail_security: {en: "Encryption", ru: "Шифрование"}
mail_plain: {en: "None", ru: "Нет"}
mail_sender: {en: "Your address", ru: "Ваш адрес"}
mail_user: {en: "User name", ru: "Логин"}
mail_password: {en: "Password", ru: "Пароль"}
mail_help:
  en: "The password is used for this sending only, and is never stored. Gmail, Yandex and Mail.ru need an app password. The letters are in the language of this page."
  ru: "Пароль используется только для этой рассылки и нигде не хранится. Для Gmail, Яндекса и Mail.ru нужен пароль приложения. Письма будут на языке этой страницы."
mail_again:
  en: "Also to those who have been mailed already"
  ru: "В том числе тем, кому письмо уже отправлено"
send_mail: {en: "Send the letters", ru: "Отправить письма"}
mailed: {en: "Letters sent: {count}.", ru: "Отправлено писем: {count}."}
mail_refused:
  en: "No letter could be sent to these addresses: {students}. Correct each on the student's page, and send again."
  ru: "На эти адреса письма отправить не удалось: {students}. Исправьте их на страницах студентов и повторите рассылку."
mail_stopped:
  en: "The server stopped taking letters ({cause}). Send again later to reach those who have had none."
  ru: "Сервер перестал принимать письма ({cause}). Повторите рассылку позже: письма уйдут тем, кто их ещё не получил."
mail_in_clear:
  en: "The password would travel unencrypted. Choose STARTTLS or SSL/TLS."
  ru: "Пароль ушёл бы в открытом виде. Выберите STARTTLS или SSL/TLS."
mail_login:
  en: "{host} did not accept this user name and password."
  ru: "Сервер {host} не принял этот логин и пароль."
mail_server_failed:
  en: "Mail cannot be sent through {host} ({cause}). Check the server, the port and the encryption."
  ru: "Не удалось отправить почту через {host} ({cause}). Проверьте сервер, порт и шифрование."
letter_subject:
  en: "Your personal link for the coursework"
  ru: "Ваша личная ссылка для сдачи работ"
letter:
  en: "Dear {name},\n\nThis link opens your labs, where you can read each task, check your work and hand it in:\n\n{link}\n\nIt works for the whole term. It is your password, so do not pass it on."
  ru: "Здравствуйте, {name}!\n\nПо этой ссылке вы можете прочитать задания, проверить свои работы и сдать их:\n\n{link}\n\nОна действует весь семестр и заменяет пароль, поэтому никому её не передавайте."
