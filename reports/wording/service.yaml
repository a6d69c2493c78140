# Starting the service
not_installed:
  en: "The web service needs packages that are not installed. In Gridmark's folder, run: pip install \".[serve]\""
  ru: "Для веб-сервиса нужны пакеты, которые не установлены. Выполните в папке Gridmark: pip install \".[serve]\""
instructor_link: {en: "Instructor's sign-in link: {link}", ru: "Ссылка для входа преподавателя: {link}"}
sample_link: {en: "A sample student's link: {link}", ru: "Ссылка одного из вымышленных студентов: {link}"}
running:
  en: "The course is kept in {path}. Press Ctrl-C to stop."
  ru: "Данные курса хранятся в {path}. Чтобы остановить сервис, нажмите Ctrl-C."
not_empty:
  en: "This folder already has students, so the sample class was not added."
  ru: "В этой папке уже есть студенты, поэтому пример группы не добавлен."
no_tls:
  en: "Warning: other machines can reach the service, and without TLS its links travel in the clear. Put it behind a TLS proxy and give --url https://…"
  ru: "Внимание: сервис доступен с других машин, а без TLS ссылки передаются в открытом виде. Поставьте перед ним TLS-прокси и укажите --url https://…"
no_port:
  en: "Cannot listen on {host}, port {port}: {cause}. Choose another with --port or --host."
  ru: "Не удалось открыть порт {port} на {host}: {cause}. Укажите другой в --port или --host."
bad_url:
  en: "--url {url} is not an address such as https://marks.example.edu or https://example.edu/heat."
  ru: "--url {url}: нужен адрес вида https://marks.example.edu или https://example.edu/heat."
bad_folder:
  en: "Cannot keep the data in {path}: {cause}. Give --data a folder that you can write to."
  ru: "Не удалось разместить данные в {path}: {cause}. Укажите в --data папку, доступную вам для записи."
folder_in_use:
  en: "Another gridmark serve is using {path}. Stop it, or give --data another folder."
  ru: "С папкой {path} уже работает другой gridmark serve. Остановите его или укажите в --data другую папку."
exposed_folder:
  en: "Students' programs could read {path}, because it lies among Python's or the system's libraries. Give --data a folder elsewhere, such as in your home folder."
  ru: "Программы студентов смогут читать {path}: эта папка лежит среди библиотек Python или системы. Укажите в --data другую папку, например в домашней."
damaged_database:
  en: "Cannot open the database {path}: {error}. Restore it from a backup, or give --data another folder."
  ru: "Не удалось открыть базу данных {path}: {error}. Восстановите её из резервной копии или укажите в --data другую папку."
newer_database:
  en: "{path} was written by a newer Gridmark. Upgrade this one to open it."
  ru: "Файл {path} записан более новой версией Gridmark. Чтобы открыть его, обновите программу."

# Refusals
students_only:
  en: "Open the personal link that your instructor sent you. If it is lost, ask them for a new one."
  ru: "Откройте личную ссылку, которую прислал преподаватель. Если она потерялась, попросите новую."
instructors_only:
  en: "This page is for the instructor and the assistants. Open your sign-in link first."
  ru: "Эта страница для преподавателя и ассистентов. Сначала откройте свою ссылку для входа."
dead_link:
  en: "This link does not work: it was revoked, replaced, or not copied whole. Students can ask their instructor for a new one; the instructor's own is printed each time the service starts."
  ru: "Ссылка не действует: она отозвана, заменена или скопирована не целиком. Студенту новую ссылку выдаст преподаватель, а ссылка преподавателя печатается при каждом запуске сервиса."
bad_key:
  en: "Send the last part of your personal link in the header \"Authorization: Bearer KEY\"."
  ru: "Передайте последнюю часть личной ссылки в заголовке «Authorization: Bearer КЛЮЧ»."
forged:
  en: "This form is out of date or came from another site, so nothing was changed. Reload the page and send it again."
  ru: "Форма устарела или отправлена с другого сайта, поэтому ничего не изменено. Обновите страницу и отправьте её снова."
not_found: {en: "There is nothing at this address.", ru: "По этому адресу ничего нет."}
our_fault:
  en: "The service could not finish this request. Try again; if it happens again, tell the instructor, whose log has the details."
  ru: "Сервису не удалось выполнить запрос. Попробуйте ещё раз; если ошибка повторится, сообщите преподавателю: подробности есть в журнале сервиса."
bad_form:
  en: "The form could not be read. If you chose more than {files} files, pack them into one zip."
  ru: "Не удалось прочитать форму. Если файлов больше {files}, упакуйте их в один zip-архив."
bad_fields:
  en: "`claims` must be JSON such as {{\"implicit\": {{\"order\": \"O(tau + h^2)\"}}}}, and `hand_in` must be true or false."
  ru: "В `claims` нужен JSON вида {{\"implicit\": {{\"order\": \"O(tau + h^2)\"}}}}, а в `hand_in` — true или false."
too_large:
  en: "That is more than the limit of {limit} MB. Leave out pictures, results and libraries, and send it again."
  ru: "Это больше допустимых {limit} МБ. Уберите картинки, результаты расчётов и библиотеки и отправьте снова."
too_often:
  en: "The limit is {limit} such requests a minute. Try again in {seconds} s."
  ru: "Таких запросов можно делать не больше {limit} в минуту. Повторите через {seconds} с."
queue_full:
  en: "You already have {limit} attempts waiting to be checked. Send this one when one of them is done."
  ru: "У вас уже есть попытки, ожидающие проверки ({limit}). Отправьте эту, когда одна из них будет проверена."
storage_full:
  en: "With this upload your attempts would pass {limit} MB in all. Send only the program itself, or ask your instructor."
  ru: "С этой загрузкой общий объём ваших попыток превысит {limit} МБ. Отправьте только саму программу или обратитесь к преподавателю."
no_files:
  en: "There is nothing to check. Choose your program or table, or a zip with it."
  ru: "Проверять нечего. Выберите программу, таблицу или zip-архив с ними."
choose_file: {en: "Choose a file first.", ru: "Сначала выберите файл."}
twin_files:
  en: "Two different files are named {file}. Leave one out, or send the whole folder as a zip."
  ru: "Два разных файла называются {file}. Уберите один из них или отправьте всю папку zip-архивом."
no_part:
  en: "There is a claim for {part}, but your task has only these parts: {parts}."
  ru: "Есть утверждение для {part}, но в вашем задании только такие части: {parts}."
bad_points:
  en: "\"{text}\" is not a number of points from 0 to {most}."
  ru: "«{text}» — не число баллов от 0 до {most}."
bad_time:
  en: "\"{text}\" is not a date and time such as 2026-10-05T23:59."
  ru: "«{text}» — не дата и время вида 2026-10-05T23:59."
bad_zone:
  en: "\"{text}\" is not a time zone such as Europe/Moscow."
  ru: "«{text}» — не часовой пояс вида Europe/Moscow."
other_attempt:
  en: "The student has sent or handed in another attempt since this page was opened, so the decision was not saved. Open their page again."
  ru: "С тех пор как вы открыли страницу, студент отправил или сдал другую попытку, поэтому решение не сохранено. Откройте его страницу заново."
not_sure:
  en: "Nothing was removed: tick the box to confirm."
  ru: "Ничего не удалено: для подтверждения поставьте галочку."
problem_sign_in: {en: "Please sign in", ru: "Нужно войти"}
problem_refused: {en: "Not allowed", ru: "Нет доступа"}
problem_missing: {en: "No such page", ru: "Такой страницы нет"}
problem_ours: {en: "Something went wrong on our side", ru: "Сбой на нашей стороне"}
problem_input: {en: "That did not go through", ru: "Не получилось"}

# Every page
skip: {en: "Skip to the content", ru: "Перейти к содержанию"}
sections: {en: "Sections", ru: "Разделы"}
other_language: {en: "Русский", ru: "English"}
sign_out: {en: "Sign out", ru: "Выйти"}
go_back: {en: "Go back", ru: "Назад"}
to_start: {en: "To the start page", ru: "На главную"}
save: {en: "Save", ru: "Сохранить"}
optional: {en: "(optional)", ru: "(необязательно)"}
files: {en: "Files", ru: "Файлы"}
get_pdf: {en: "Download PDF", ru: "Скачать PDF"}
get_files: {en: "Download files", ru: "Скачать файлы"}
attempt: {en: "Attempt {number}", ru: "Попытка {number}"}
from_lms: {en: "imported", ru: "из архива"}
due: {en: "Due {time} ({zone})", ru: "Срок сдачи: {time} ({zone})"}
front_title: {en: "Finite-difference coursework", ru: "Задания по разностным схемам"}
front_lead:
  en: "Gridmark finds the scheme that your program really implements, and tells you what to fix before you hand it in."
  ru: "Gridmark определяет, какую схему на самом деле реализует ваша программа, и подсказывает, что исправить до сдачи."
front_student: {en: "Students", ru: "Студентам"}
front_instructor: {en: "Instructors", ru: "Преподавателям"}
front_instructor_help:
  en: "The instructor's sign-in link is printed when the service starts. Assistants get theirs from the instructor."
  ru: "Ссылка для входа преподавателя печатается при запуске сервиса. Ассистентам ссылки выдаёт преподаватель."
state_graded: {en: "graded", ru: "оценено"}
state_review: {en: "needs review", ru: "нужно решение"}
state_ungraded: {en: "not graded", ru: "не проверено"}
state_waiting: {en: "being checked", ru: "проверяется"}
state_trying: {en: "self-check only", ru: "самопроверка"}
state_missing: {en: "nothing yet", ru: "нет работы"}
state_handed_in: {en: "handed in", ru: "сдана"}
state_late: {en: "late", ru: "опоздание"}
state_decided: {en: "set by hand", ru: "выставлено вручную"}
state_stale: {en: "work has changed", ru: "работа изменилась"}
done_handed_in: {en: "Your attempt is handed in.", ru: "Попытка сдана."}
done_saved: {en: "Saved.", ru: "Сохранено."}
done_regrading:
  en: "The work is queued to be graded again. Decisions stay."
  ru: "Работы поставлены в очередь на перепроверку. Принятые решения сохранятся."
done_counted:
  en: "Each student's latest attempt now counts where none was handed in."
  ru: "Тем, кто ничего не сдал, засчитана последняя попытка."
done_revoked:
  en: "The student's links no longer work, and they are signed out everywhere."
  ru: "Ссылки студента больше не действуют, все его сеансы завершены."
done_removed: {en: "The student was removed.", ru: "Студент удалён."}

# A student's pages
your_work: {en: "Your work", ru: "Ваша работа"}
your_task: {en: "Your task", ru: "Ваше задание"}
task_help:
  en: "The sheet states your problem and how it is marked. The starter kit has the functions to write."
  ru: "В листе задания — условие и правила оценки. В стартовом наборе — функции, которые нужно написать."
read_sheet: {en: "Read the sheet", ru: "Открыть лист задания"}
get_kit: {en: "Download the starter kit", ru: "Скачать стартовый набор"}
no_variant_yet:
  en: "Your instructor has not given you a variant here yet. If you know yours, name it in submission.yaml."
  ru: "Преподаватель ещё не назначил вам вариант. Если вы знаете свой вариант, укажите его в submission.yaml."
check_work: {en: "Check your work", ru: "Проверьте работу"}
files_help:
  en: "Your program with any files that it needs, a notebook, a table, or one zip: up to {limit} MB."
  ru: "Программа со всеми нужными ей файлами, блокнот, таблица или один zip-архив: до {limit} МБ."
files_again:
  en: "Choose none to use the files of attempt {number} again."
  ru: "Если ничего не выбрать, будут взяты файлы попытки {number}."
claims: {en: "What you claim of your scheme", ru: "Что вы утверждаете о своей схеме"}
claims_help_transient:
  en: "Write an order as O(tau^p + h^q), with your own p and q. For stability, write an inequality in tau and h, or \"unconditional\"."
  ru: "Порядок запишите как O(tau^p + h^q) со своими p и q. Для устойчивости — неравенство для tau и h или слово «безусловно»."
claims_help_stationary:
  en: "Write an order as O(h^p), with your own p. For stability, state the condition under which the sweep is stable."
  ru: "Порядок запишите как O(h^p) со своим p. Для устойчивости укажите условие, при котором устойчива прогонка."
claims_blank:
  en: "What you type replaces the claim in submission.yaml; a blank field leaves it."
  ru: "Введённое здесь заменяет утверждение из submission.yaml; пустое поле его не меняет."
claim_order: {en: "Order of approximation", ru: "Порядок аппроксимации"}
claim_stability: {en: "Stability condition", ru: "Условие устойчивости"}
check: {en: "Check my work", ru: "Проверить"}
check_again: {en: "Check again", ru: "Проверить снова"}
hand_one_in: {en: "Hand one attempt in", ru: "Сдайте одну из попыток"}
no_attempts: {en: "No attempts yet.", ru: "Попыток пока нет."}
hand_in_help:
  en: "Checking costs no points. Only the attempt that you hand in is marked, and you can replace it with another."
  ru: "За самопроверку баллы не снимаются. Оценивается только сданная попытка, и её можно заменить другой."
late_rule:
  en: "An attempt uploaded after the due time loses {points} points for each day begun."
  ru: "Если попытка загружена после срока, за каждый начатый день снимаются баллы: {points}."
not_handed_in_yet:
  en: "You have not handed anything in yet. Open the attempt that should count, and hand it in."
  ru: "Вы ещё ничего не сдали. Откройте попытку, которую нужно засчитать, и сдайте её."
hand_in: {en: "Hand in this attempt", ru: "Сдать эту попытку"}
after_due:
  en: "This attempt was uploaded after the due time."
  ru: "Эта попытка загружена после срока сдачи."
in_queue: {en: "Place in the queue: {place}", ru: "Место в очереди: {place}"}
being_graded: {en: "Checking the work…", ru: "Идёт проверка…"}
stage_saved: {en: "Saved", ru: "Сохранено"}
stage_queue: {en: "Queue", ru: "Очередь"}
stage_grading: {en: "Checking", ru: "Проверка"}
stage_report: {en: "Report", ru: "Отчёт"}
safe_to_leave:
  en: "The report will appear here by itself. The upload is saved, so you can also close the page and come back."
  ru: "Отчёт появится здесь сам. Работа сохранена, так что страницу можно закрыть и вернуться позже."
still_waiting: {en: "This work is waiting to be graded.", ru: "Работа ожидает проверки."}

# Labs, their times and their feedback
your_labs: {en: "Your labs", ru: "Ваши работы"}
nothing_open:
  en: "No lab is open for you yet. Come back by the same link when your instructor opens one."
  ru: "Для вас пока не открыто ни одной работы. Зайдите по этой же ссылке, когда преподаватель её откроет."
due_short: {en: "Due {time}", ru: "Срок: {time}"}
closes: {en: "closes {time}", ru: "приём до {time}"}
closed:
  en: "This lab is closed. If you need more time, ask your instructor."
  ru: "Приём этой работы закончен. Если вам нужно больше времени, обратитесь к преподавателю."
attempts_left: {en: "Attempts left: {count}", ru: "Осталось попыток: {count}"}
no_attempts_left:
  en: "You have used all your attempts for this lab. You can still hand one of them in."
  ru: "Вы использовали все попытки по этой работе. Любую из них ещё можно сдать."
choose_by_due:
  en: "Choose before the due time: after it you cannot switch between earlier attempts."
  ru: "Выберите попытку до срока: после него заменить её другой из прежних уже нельзя."
choice_is_over:
  en: "The due time has passed and the full reports are open, so you cannot switch to another earlier attempt. Ask your instructor if it should count."
  ru: "Срок прошёл, и полные отчёты открыты, поэтому выбрать другую из прежних попыток уже нельзя. Если засчитать нужно именно её, обратитесь к преподавателю."
level_hints:
  en: "Reports say which checks fail and where. Your claims count towards the mark, but the reports and the points shown leave them out."
  ru: "В отчётах видно, какие проверки не пройдены и где. Ваши утверждения войдут в оценку, но в отчётах и показанных баллах они не учитываются."
level_marks: {en: "Reports show the points only.", ru: "В отчётах видны только баллы."}
full_after_due:
  en: "The full reports open after the due time."
  ru: "Полные отчёты откроются после срока сдачи."
full_on_release:
  en: "Your instructor decides when the full reports open."
  ru: "Когда откроются полные отчёты, решает преподаватель."
state_closed: {en: "closed", ru: "приём закончен"}
state_commented: {en: "comments", ru: "есть замечания"}
state_unmatched: {en: "author unknown", ru: "автор не найден"}
done_chosen:
  en: "This is now the current lab. Any other labs keep their work and marks."
  ru: "Теперь это текущая работа. В остальных работах все попытки и оценки сохранены."
done_lab_removed: {en: "The lab was removed.", ru: "Работа удалена из курса."}

# Comments and second looks
comments: {en: "Comments on the code", ru: "Замечания к коду"}
second_look: {en: "A second look", ru: "Пересмотр оценки"}
question:
  en: "What should be looked at again, and why?"
  ru: "Что нужно посмотреть ещё раз и почему?"
ask: {en: "Ask for a second look", ru: "Попросить о пересмотре"}
done_asked:
  en: "Your request is sent. The answer will appear on this page."
  ru: "Просьба отправлена. Ответ появится на этой странице."
no_answer_yet: {en: "There is no answer yet.", ru: "Ответа пока нет."}
cannot_ask:
  en: "You can ask about work that is handed in, one question at a time, up to {limit} times for a lab."
  ru: "Спросить можно только о сданной работе, по одному вопросу и не более {limit} раз за работу."
the_student: {en: "Student", ru: "Студент"}
the_instructor: {en: "Instructor", ru: "Преподаватель"}

# Fields of forms
empty_field: {en: "Fill in this field.", ru: "Заполните это поле."}
long_text:
  en: "This is too long: the limit is {limit} characters."
  ru: "Слишком длинно: допустимо не более {limit} знаков."
bad_count:
  en: "“{text}” is not a whole number from {least} to {most}."
  ru: "«{text}» — не целое число от {least} до {most}."
not_for_assistants:
  en: "Only the instructor can do this."
  ru: "Это может сделать только преподаватель."

# Backups
backed_up:
  en: "The backup is in {path}. To restore it: gridmark serve --data NEW_FOLDER --restore {path}"
  ru: "Резервная копия записана в {path}. Чтобы восстановить её: gridmark serve --data НОВАЯ_ПАПКА --restore {path}"
no_course:
  en: "There is no course in {path}. Give --data the folder that gridmark serve uses."
  ru: "В папке {path} нет данных курса. Укажите в --data папку, с которой работает gridmark serve."
backup_is_source:
  en: "{path} is the course itself. Give --out another file."
  ru: "{path} — это сами данные курса. Укажите в --out другой файл."
restore_over:
  en: "{path} already holds a course, and nothing was changed. To restore, give --data a new folder; to go on with this course, leave out --restore."
  ru: "В папке {path} уже есть курс, и ничего не изменено. Для восстановления укажите в --data новую папку, а чтобы продолжить работу с этим курсом, уберите --restore."
cannot_copy:
  en: "{path} cannot be read as a Gridmark course: {error}."
  ru: "Не удалось прочитать {path} как данные курса Gridmark: {error}."
