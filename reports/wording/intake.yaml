no_such_path:
  en: "There is no file or folder {path}. Check the spelling and the current folder."
  ru: "Нет такого файла или папки: {path}. Проверьте написание и текущую папку."
unreadable:
  en: "{path} cannot be read ({cause}). Check its permissions, and that no other program holds it."
  ru: "Не удаётся прочитать {path} ({cause}). Проверьте права доступа и не занят ли файл другой программой."
empty:
  en: "There are no files to check in {name}."
  ru: "В «{name}» нет файлов для проверки."
missing:
  en: "No files were found for this student."
  ru: "Файлов этого студента не найдено."
damaged:
  en: "{file} is not a readable archive: it is damaged, was cut short, or is of another kind. Pack the work as a zip again."
  ru: "Архив {file} не открывается: он повреждён, загружен не полностью или имеет другой формат. Упакуйте работу в zip заново."
damaged_or_locked:
  en: "{file} cannot be unpacked: it is damaged, has a password, or is packed in a way that cannot be read here. Pack the work as a zip, without a password."
  ru: "Архив {file} не распаковывается: он повреждён, защищён паролем или сжат неподдерживаемым способом. Упакуйте работу в zip без пароля."
encrypted:
  en: "{file} is protected by a password. Pack the work again without one."
  ru: "Архив {file} защищён паролем. Упакуйте работу заново без пароля."
compression:
  en: "{file} is packed by an unusual method. Pack it again as an ordinary zip (method Deflate)."
  ru: "Архив {file} сжат необычным методом. Упакуйте работу в обычный zip (метод Deflate)."
closed_archive:
  en: "{file} was not opened: RAR and 7z archives cannot be read. Pack the work as a zip."
  ru: "Архив {file} не открыт: форматы RAR и 7z не поддерживаются. Упакуйте работу в zip."
no_libarchive:
  en: "{file} was not opened: RAR and 7z archives need the library libarchive, which this computer lacks. Install it, or pack the work as a zip."
  ru: "Архив {file} не открыт: для RAR и 7z нужна библиотека libarchive, а на этом компьютере её нет. Установите её или упакуйте работу в zip."
bad_metadata:
  en: "{file} cannot be read as Gradescope's list of submissions. Export the submissions again, and leave that file as it is."
  ru: "Не удаётся прочитать {file} как список работ из Gradescope. Экспортируйте работы заново и не изменяйте этот файл."
online_text:
  en: "The program was taken from the text of the answer, as {file}."
  ru: "Программа взята из текста ответа и проверена как {file}."
online_text_unread:
  en: "The answer has no program file, and its text ({file}) is not a whole Python program; pasting may have spoilt the indentation. The instructor will look at it."
  ru: "В ответе нет файла с программой, а его текст ({file}) не является целой программой на Python; возможно, при вставке сбились отступы. Работу посмотрит преподаватель."
huge_archive:
  en: "{file} holds far more than coursework needs. Pack only the program, its tables and submission.yaml."
  ru: "В архиве {file} намного больше данных, чем нужно для работы. Упакуйте только программу, таблицы и submission.yaml."
too_many:
  en: "The work has more than {limit} files. Hand in only the program, its tables and submission.yaml."
  ru: "В работе больше {limit} файлов. Сдайте только программу, таблицы и submission.yaml."
too_deep:
  en: "{file} was left out: it lies inside too many archives or folders. Put the files into one zip."
  ru: "Файл {file} пропущен: он вложен в слишком много архивов или папок. Сложите файлы в один zip."
large_file:
  en: "{file} was left out: it is larger than {limit} MB. If it is a notebook, clear its output."
  ru: "Файл {file} пропущен: он больше {limit} МБ. Если это блокнот, очистите вывод ячеек."
large_work:
  en: "{file} was left out: with it the work would be larger than {limit} MB."
  ru: "Файл {file} пропущен: с ним работа заняла бы больше {limit} МБ."
beside:
  en: "Beside {file}, these were used too: {others}. Hand them in with it."
  ru: "Вместе с {file} использованы лежащие рядом файлы: {others}. Сдайте и их тоже."

two_manifests:
  en: "There are several files that could be submission.yaml, and they differ: {files}. Keep one."
  ru: "На роль submission.yaml подходят несколько разных файлов: {files}. Оставьте один."
stray_manifest:
  en: "{file} lies in no student's folder, and was not used. If the source is one student's work, use `gridmark check`, or give `grade` the folder above it."
  ru: "Файл {file} не лежит в папке какого-либо студента и не использован. Если это работа одного студента, воспользуйтесь `gridmark check` или передайте команде grade папку уровнем выше."
taken_as_manifest:
  en: "{file} was read as submission.yaml."
  ru: "Файл {file} прочитан как submission.yaml."
ignored_key:
  en: "{file}: “{key}” means nothing to the grader and was passed over. The keys are student, variant, parameters, claims and parts."
  ru: "{file}: ключ «{key}» при проверке не используется и пропущен. Допустимые ключи: student, variant, parameters, claims и parts."
part_respelt:
  en: "submission.yaml: “{name}” under {key} was read as {part}."
  ru: "submission.yaml: имя «{name}» в разделе {key} прочитано как {part}."
part_unknown:
  en: "submission.yaml: “{name}” under {key} was not used, as it is no part of this assignment or repeats one. The parts are: {parts}."
  ru: "submission.yaml: запись «{name}» в разделе {key} не использована: такой части в задании нет или она уже указана. Части задания: {parts}."
part_unnamed:
  en: "submission.yaml: the lines under {key} do not say which part they are for. Put them under its name: {parts}."
  ru: "submission.yaml: в разделе {key} не сказано, к какой части относятся строки. Поместите их под именем части: {parts}."
claim_unread:
  en: "This claim could not be read, so the instructor will judge it. {cause}"
  ru: "Это утверждение не удалось прочитать, его оценит преподаватель. {cause}"
fault_manifest:
  en: "unreadable submission.yaml"
  ru: "не удалось прочитать submission.yaml"
supplied:
  en: "The work was run with a submission.yaml that the instructor supplied."
  ru: "Работа проверена с файлом submission.yaml, который составил преподаватель."

no_variant:
  en: "The variant is not known. Write it in submission.yaml beside the program, as in “variant: heat-3”, or give it with --variant or in the roster. `gridmark variants` lists them."
  ru: "Вариант не указан. Запишите его в файле submission.yaml рядом с программой, например «variant: heat-3», либо задайте через --variant или в списке группы. Список вариантов выводит `gridmark variants`."
bare_variant:
  en: "Variant {number} of which assignment? Write it in full, as in heat-{number}, or name the assignment, as in --variant heat."
  ru: "Вариант {number} какого задания? Запишите его полностью, например heat-{number}, или укажите задание: --variant heat."
other_variant:
  en: "submission.yaml names the variant {stated}, but the work was graded on the assigned one, {used}."
  ru: "В submission.yaml указан вариант {stated}, но работа проверена по назначенному варианту {used}."

bad_value:
  en: "Write each value as NAME=VALUE, as in --set T0=52/15."
  ru: "Записывайте значения в виде ИМЯ=ЗНАЧЕНИЕ, например --set T0=52/15."
not_personal:
  en: "submission.yaml: {name} under parameters was not used. Only an assignment's personal inputs can be set there."
  ru: "submission.yaml: значение {name} из раздела parameters не использовано. Там задаются только личные параметры задания."
trivial_value:
  en: "submission.yaml: the value of {names} was not used, as it would remove a term from the problem."
  ru: "submission.yaml: значение {names} не использовано: при нём из задачи пропадает слагаемое."
value_unused:
  en: "A personal value could not be had. {cause}"
  ru: "Не удалось определить личный параметр. {cause}"
bad_assigned:
  en: "A value that the roster gives this student cannot be used. {cause}"
  ru: "Значение, заданное этому студенту в списке группы, не годится. {cause}"
from_instructor:
  en: "{values} (set by the roster or --set)"
  ru: "{values} (из списка группы или --set)"
from_roster_name:
  en: "{values} (from the name on the roster, {name})"
  ru: "{values} (по имени в списке группы: {name})"
from_manifest:
  en: "{values} (from parameters in submission.yaml)"
  ru: "{values} (из раздела parameters в submission.yaml)"
from_manifest_name:
  en: "{values} (from the name in submission.yaml, {name})"
  ru: "{values} (по имени в submission.yaml: {name})"
from_default:
  en: "{values} (the assignment's default)"
  ru: "{values} (значение по умолчанию)"
graded_with:
  en: "Graded with {origin}."
  ru: "Работа проверена при {origin}."
graded_with_hint:
  en: "Graded with {origin}. If your program uses another value, state it under parameters in submission.yaml, or let your function take it as an argument."
  ru: "Работа проверена при {origin}. Если в вашей программе другое значение, укажите его в разделе parameters файла submission.yaml или сделайте его аргументом функции."
graded_with_other:
  en: "Graded with {used}, which the program fits better than {due}."
  ru: "Работа проверена при {used}: этому значению программа соответствует лучше, чем {due}."
fits_other_values:
  en: "The program solves the problem with {used}, while yours has {due}. The instructor will decide what that costs."
  ru: "Программа решает задачу при {used}, тогда как вам задано {due}. Как это повлияет на оценку, решит преподаватель."
fault_values:
  en: "another value of a personal parameter"
  ru: "другое значение личного параметра"
