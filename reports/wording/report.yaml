kind_runs: {en: "Runs", ru: "Запуск"}
kind_grid: {en: "Difference scheme", ru: "Разностная схема"}
kind_convergence: {en: "Convergence", ru: "Сходимость"}
kind_accuracy: {en: "Accuracy", ru: "Точность"}
kind_exact: {en: "Analytic solution", ru: "Аналитическое решение"}
kind_order-claim: {en: "Claimed order", ru: "Заявленный порядок"}
kind_stability-claim: {en: "Claimed stability", ru: "Заявленная устойчивость"}
kind_rules: {en: "Rules", ru: "Правила"}
status_pass: {en: "passed", ru: "верно"}
status_fail: {en: "failed", ru: "ошибка"}
status_review: {en: "to review", ru: "на проверке"}
status_skipped: {en: "skipped", ru: "пропущено"}
state_graded: {en: "graded", ru: "проверено"}
state_review: {en: "needs review", ru: "нужна проверка"}
state_missing: {en: "missing", ru: "не сдано"}
state_ungraded: {en: "not graded", ru: "не проверено"}
check_of_part: {en: "{kind} ({part})", ru: "{kind} ({part})"}
follows: {en: "see “{kind}”", ru: "см. «{kind}»"}
title: {en: "Coursework report", ru: "Отчёт о проверке"}
variant: {en: "Variant {variant}", ru: "Вариант {variant}"}
handed_in: {en: "handed in {time}", ru: "сдано {time}"}
score: {en: "Score: {score} of {max_score}", ru: "Баллы: {score} из {max_score}"}
out_of: {en: "of {max_score}", ru: "из {max_score}"}
provisional: {en: "provisional", ru: "предварительно"}
check: {en: "Check", ru: "Проверка"}
whole: {en: "Whole work", ru: "Работа в целом"}
missing:
  en: "Nothing was handed in."
  ru: "Работа не сдана."
ungraded:
  en: "This work could not be graded."
  ru: "Эту работу не удалось проверить."
all_passed:
  en: "Every check passed: there is nothing to fix."
  ru: "Все проверки пройдены, исправлять нечего."
fix_first: {en: "What to fix first", ru: "Что исправить в первую очередь"}
for_review: {en: "Left for your instructor to decide", ru: "Оставлено на решение преподавателя"}
review_points:
  en: "The evidence does not decide here. The points shown stand until your instructor has looked."
  ru: "Здесь автоматическая проверка не даёт ответа. Баллы предварительные, пока работу не посмотрит преподаватель."
decisions: {en: "Your instructor's decisions", ru: "Решения преподавателя"}
override:
  en: "{check}: points changed from {original} to {points}. {comment}"
  ru: "{check}: баллы изменены с {original} на {points}. {comment}"
override_stale:
  en: "{check}: points changed from {original} to {points}. {comment} (The work has changed since this decision.)"
  ru: "{check}: баллы изменены с {original} на {points}. {comment} (После этого решения работа изменилась.)"
notes: {en: "Notes", ru: "Замечания"}
late:
  en: "Handed in late. Days past the due date: {days}; points taken off: {points}."
  ru: "Работа сдана после срока. Дней опоздания: {days}; снято баллов: {points}."
unconfined:
  en: "The program ran without the sandbox."
  ru: "Программа запускалась без изоляции."
problem: {en: "The problem", ru: "Задача"}
checks_of: {en: "Checks: {part}", ru: "Проверки: {part}"}
checks_of_whole: {en: "Checks of the whole work", ru: "Проверки работы в целом"}
comment: {en: "Your instructor: {comment}", ru: "Преподаватель: {comment}"}
continuity: {en: "At the interface", ru: "Условия сопряжения"}
equation: {en: "Equation", ru: "Уравнение"}
initial: {en: "Initial condition", ru: "Начальное условие"}
ends: {en: "Boundary conditions", ru: "Граничные условия"}
periodicity: {en: "Periodicity", ru: "Периодичность"}
data: {en: "Data", ru: "Данные"}
model: {en: "Model problem", ru: "Модельная задача"}
cases_for: {en: "for", ru: "при"}
cases_otherwise: {en: "otherwise", ru: "иначе"}
formula: {en: "{text}", ru: "{text}"}
in_each_language: {en: "{en}", ru: "{ru}"}
nothing_to_plot: {en: "no finite values", ru: "нет конечных значений"}
no_pdf:
  en: "PDFs need the Pango library, which was not found, so HTML is written instead. To get PDFs, run: {command}"
  ru: "Для PDF нужна библиотека Pango, а она не найдена, поэтому вместо PDF записывается HTML. Чтобы получать PDF, выполните: {command}"
no_pdf_windows:
  en: "PDFs need the Pango library, which was not found, so HTML is written instead. To get PDFs, install MSYS2 (msys2.org) and run in its UCRT64 shell: {command}"
  ru: "Для PDF нужна библиотека Pango, а она не найдена, поэтому вместо PDF записывается HTML. Чтобы получать PDF, установите MSYS2 (msys2.org) и выполните в его оболочке UCRT64: {command}"
cannot_write:
  en: "{path} cannot be written ({cause}). Check the path and the free disk space, close any program that has the file open, and run the command again."
  ru: "Не удаётся записать {path} ({cause}). Проверьте путь и свободное место на диске, закройте программу, в которой открыт файл, и повторите команду."
same_as: {en: "For the same reason as in {part}.", ru: "По той же причине, что и в {part}."}
as_above: {en: "For the same reason as above.", ru: "По той же причине, что и выше."}
checks: {en: "All checks", ru: "Все проверки"}
check_in: {en: "{kind}: {scope}", ru: "{kind}: {scope}"}
listed: {en: "{first}, {rest}", ru: "{first}, {rest}"}
quoted: {en: "“{text}”", ru: "«{text}»"}
titled_part: {en: "{title} ({name})", ru: "{title} ({name})"}
what_was_run: {en: "What was run", ru: "Что было запущено"}
recipes:
  en: "If Gridmark took the wrong result, correct these lines and put them in submission.yaml."
  ru: "Если Gridmark взял не тот результат, исправьте эти строки и запишите их в submission.yaml."
recipes_title: {en: "How your program was run", ru: "Как запускалась программа"}
awaits_decision:
  en: "The score is not final. Your instructor has yet to decide on {checks}."
  ru: "Баллы не окончательные. Преподаватель ещё не принял решения: {checks}."
also_lost:
  en: "The same fault costs the points for {checks}."
  ru: "Из-за этой же ошибки сняты баллы в проверках {checks}."
also_waiting: {en: "Also under review for this reason: {checks}.", ru: "По той же причине ждут решения: {checks}."}
see_above: {en: "See above.", ru: "См. выше."}
follows_from: {en: "Follows from “{kind}”.", ru: "Следствие проверки «{kind}»."}
same_equation:
  en: "{row}: the same as in “{section}”."
  ru: "{row}: так же, как в разделе «{section}»."
look_at: {en: "What to look at:", ru: "Что проверить:"}
look_interior:
  en: "the lines that compute the coefficients and the right-hand side at the interior nodes."
  ru: "строки, где вычисляются коэффициенты и правая часть во внутренних узлах."
look_left:
  en: "the lines that apply the condition at the left end."
  ru: "строки, где задаётся условие на левом конце."
look_right:
  en: "the lines that apply the condition at the right end."
  ru: "строки, где задаётся условие на правом конце."
look_bottom:
  en: "the lines that apply the condition on the bottom side."
  ru: "строки, где задаётся условие на нижней стороне."
look_top:
  en: "the lines that apply the condition on the top side."
  ru: "строки, где задаётся условие на верхней стороне."
look_interface:
  en: "the lines that join the two media, and which side's k each flux takes."
  ru: "строки, где сшиваются две среды, и то, с какой стороны берётся k в каждом потоке."
