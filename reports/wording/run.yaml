place: {en: "{file}, line {line}", ru: "{file}, строка {line}"}
place_in_cell:
  en: "{file}, code cell {cell}, line {line}"
  ru: "{file}, ячейка кода {cell}, строка {line}"
place_unknown: {en: "{name}", ru: "{name}"}

# Notes on loading
left_out:
  en: "{file}: these top-level lines were not run, as the solver does not need them: {lines}."
  ru: "{file}: эти строки верхнего уровня не выполнялись, так как решателю они не нужны: {lines}."
left_out_cells:
  en: "{file}: top-level code that the solver does not need was not run, in these code cells: {cells}."
  ru: "{file}: код верхнего уровня, не нужный решателю, не выполнялся в ячейках кода: {cells}."
broken_cell:
  en: "{place}: this cell has a syntax error and was left out."
  ru: "{place}: в этой ячейке синтаксическая ошибка, она пропущена."
damaged_notebook:
  en: "{file} is not a readable notebook. Download it again as .ipynb, or hand in a .py file."
  ru: "{file} не читается как блокнот. Скачайте его заново в формате .ipynb или сдайте файл .py."

# Finding the function
syntax:
  en: "{place}: syntax error ({detail}). {cure}"
  ru: "{place}: синтаксическая ошибка ({detail}). {cure}"
cure_syntax:
  en: "Mend this line or the one above it, and run the file once before you hand it in."
  ru: "Исправьте эту строку или предыдущую и запустите файл перед сдачей."
cure_backslash:
  en: "A backslash in a string starts an escape: write a Windows path with forward slashes."
  ru: "Обратная косая черта в строке начинает спецсимвол: пишите путь Windows через прямую косую черту."
no_code:
  en: "Nothing to run for {function}: no program or table of values is among your files ({names}). Hand in the program itself, with its name ending in .py, .ipynb, .c, .cpp or .m, or its results as xlsx or CSV."
  ru: "Для {function} нечего запускать: среди ваших файлов ({names}) нет ни программы, ни таблицы значений. Сдайте саму программу с расширением .py, .ipynb, .c, .cpp или .m либо её результаты в формате xlsx или CSV."
absent:
  en: "No function named {function} was found. {cure}"
  ru: "Функция {function} не найдена. {cure}"
cure_name:
  en: "Define one at the top level of a .py file or a notebook, or say how to run your program under `parts` in submission.yaml."
  ru: "Определите её на верхнем уровне файла .py или блокнота либо опишите запуск программы в разделе `parts` файла submission.yaml."
cure_guess:
  en: "Give your solver that name, or check the suggested lines and put them in submission.yaml, beside your program."
  ru: "Дайте решателю это имя либо проверьте предложенные строки и запишите их в submission.yaml рядом с программой."
advised_at:
  en: "{reason} The suggestion shown under {part} covers this part too."
  ru: "{reason} Строки, предложенные в части {part}, охватывают и эту часть."
found: {en: "What your files define", ru: "Что определено в ваших файлах"}
guess:
  en: "submission.yaml, a best guess: check it before you use it"
  ru: "Предлагаемый submission.yaml: это догадка, проверьте её"
ambiguous:
  en: "There is more than one {function}, and they differ: {names}. Remove the old one, or name the file in submission.yaml."
  ru: "Найдено несколько разных вариантов {function}: {names}. Удалите лишний или укажите нужный файл в submission.yaml."
unknown_argument:
  en: "{place}: {function} asks for {names}, but arguments are passed by name, and the names on offer are: {known}.{hint} Rename the argument, give it a default value, or write the call in submission.yaml."
  ru: "{place}: функция {function} запрашивает {names}, но аргументы передаются по именам, а доступны только такие: {known}.{hint} Переименуйте аргумент, задайте ему значение по умолчанию или опишите вызов в submission.yaml."
alike: {en: " Is {name} meant to be {alike}?", ru: " Возможно, вместо {name} нужно {alike}."}
asynchronous:
  en: "{place}: {function} is an `async` function. Make it an ordinary `def`."
  ru: "{place}: функция {function} объявлена как `async`. Сделайте её обычной: `def`."

# submission.yaml
recipe_syntax:
  en: "submission.yaml, part {function}: `{name}` must be one Python expression, and `{detail}` is not. Check its brackets, and leave out any assignment."
  ru: "submission.yaml, часть {function}: в `{name}` должно быть одно выражение Python, а `{detail}` им не является. Проверьте скобки и уберите присваивание."
recipe_error:
  en: "submission.yaml, part {function}: `{name}` cannot be evaluated ({detail}). Check it against your program; the grid and the inputs go by their names, as in nx + 1."
  ru: "submission.yaml, часть {function}: не удаётся вычислить `{name}` ({detail}). Сверьте выражение с программой; параметры сетки и входные данные записываются по именам, например nx + 1."
recipe_file:
  en: "submission.yaml, part {function}: there is no file {name}. Name one of these: {names}."
  ru: "submission.yaml, часть {function}: файла {name} нет. Укажите один из этих: {names}."
recipe_name:
  en: "submission.yaml, part {function}: `{name}` uses {names}, which your program does not define. Check the spelling. Besides your own names you may use: {known}."
  ru: "submission.yaml, часть {function}: в `{name}` встречается {names}, но в программе такого имени нет. Проверьте написание. Кроме собственных имён доступны: {known}."
recipe_set:
  en: "submission.yaml, part {function}: `set` gives a value to {name}, but your program has no variable of that name. Check the spelling and the letter case."
  ru: "submission.yaml, часть {function}: в `set` задано значение {name}, но такой переменной в программе нет. Проверьте написание и регистр букв."
recipe_take:
  en: "submission.yaml, part {function}: the run ended without finding an array of numbers in `{name}`. Check `take`, and the lines under `at` if it has them: they change when the program is edited."
  ru: "submission.yaml, часть {function}: программа завершилась, а массив чисел в `{name}` так и не появился. Проверьте `take` и номера строк в `at`, если они указаны: при правке программы они меняются."
recipe_which_file:
  en: "submission.yaml, part {function}: say under `file` which of these is to be run: {names}."
  ru: "submission.yaml, часть {function}: укажите в `file`, какой из этих файлов запускать: {names}."

# Errors
python2:
  en: "{place}: this is Python 2, and Gridmark runs Python 3, where a quotient such as 1/2 has another value. Convert the program (print with brackets, range for xrange), check its results, and hand it in again."
  ru: "{place}: это Python 2, а Gridmark запускает Python 3, где даже частное 1/2 имеет другое значение. Переведите программу на Python 3 (print со скобками, range вместо xrange), проверьте результаты и сдайте её заново."
exception:
  en: "{place}: your program raised {error}. {hint}"
  ru: "{place}: в программе возникла ошибка {error}. {hint}"
hint_other:
  en: "Run it on a small grid and look at this line."
  ru: "Запустите её на небольшой сетке и проверьте эту строку."
hint_own:
  en: "This is your program's own check: see whether its condition is right."
  ru: "Это собственная проверка вашей программы: посмотрите, верно ли её условие."
hint_unwritten:
  en: "The function is not written yet: put your solution in place of this line."
  ru: "Функция ещё не написана: замените эту строку своим решением."
hint_power:
  en: "In Python a power is written **, as in h**2; ^ means something else."
  ru: "Степень в Python записывается как **, например h**2; знак ^ означает другое."
hint_index:
  en: "An index or a count must be an integer, and / always gives a float: use // or round()."
  ru: "Индекс и количество должны быть целыми, а деление / всегда даёт вещественное число: используйте // или round()."
hint_IndexError:
  en: "Check the loop bounds and the array sizes: n intervals have n + 1 nodes, numbered from 0 to n."
  ru: "Проверьте границы циклов и размеры массивов: у n отрезков n + 1 узел, с номерами от 0 до n."
hint_NameError:
  en: "Check the spelling. If the name gets its value only when the file is run as a script, make it an argument or assign it at the top level."
  ru: "Проверьте написание. Если имя получает значение только при запуске файла как сценария, сделайте его аргументом или задайте на верхнем уровне."
hint_UnboundLocalError:
  en: "The variable is read before it is given a value in this function: check that every branch and loop sets it."
  ru: "Переменная читается раньше, чем получает значение в этой функции: проверьте, что она задаётся во всех ветвях и циклах."
hint_ZeroDivisionError:
  en: "Look at what the denominator is at the ends of the interval and on the first step."
  ru: "Посмотрите, чему равен знаменатель на концах отрезка и на первом шаге."
hint_OverflowError:
  en: "The values have grown without bound: check the signs in the scheme and its stability condition."
  ru: "Значения неограниченно выросли: проверьте знаки в схеме и условие устойчивости."
hint_TypeError:
  en: "Check what each name on this line holds: a count, a number, an array, or a function that must be called."
  ru: "Проверьте, что хранится под каждым именем в этой строке: целое число, вещественное, массив или функция, которую нужно вызвать."
hint_ValueError:
  en: "Check the lengths of the arrays on this line, and that each function's argument lies in its domain."
  ru: "Проверьте длины массивов в этой строке и то, что аргументы функций лежат в области определения."
hint_LinAlgError:
  en: "Check that every row of the matrix is filled in, the first and the last included."
  ru: "Проверьте, что заполнены все строки матрицы, включая первую и последнюю."
no_module:
  en: "{place}: the solver needs the module {name}, which is neither installed here nor among your files. Hand in that file too, or use numpy and the standard library."
  ru: "{place}: решателю нужен модуль {name}, но он не установлен и его нет среди ваших файлов. Сдайте и этот файл либо обойдитесь numpy и стандартной библиотекой."
no_file:
  en: "{place}: your program opens a file that is not there ({detail}). Hand it in too, and open it by a relative path."
  ru: "{place}: программа открывает файл, которого нет ({detail}). Сдайте его вместе с программой и открывайте по относительному пути."
forbidden:
  en: "{place}: your program was refused access ({detail}). It may use only its own files, with no network and no other processes."
  ru: "{place}: программе отказано в доступе ({detail}). Ей доступны только её собственные файлы; сеть и запуск других процессов запрещены."
stdin:
  en: "{place}: your program waits for input from the keyboard, and nobody is there to type. Take this value as an argument, or give it under `set` in submission.yaml."
  ru: "{place}: программа ждёт ввода с клавиатуры, но вводить некому. Получайте это значение как аргумент или задайте его в разделе `set` файла submission.yaml."
exit:
  en: "{place}: your program exits before it returns a result. End the function with `return`, not with exit()."
  ru: "{place}: программа завершается, не вернув результата. Заканчивайте функцию оператором `return`, а не вызовом exit()."
abort:
  en: "{place}: your program aborted its process. Remove that call and return the result."
  ru: "{place}: программа аварийно прервала свой процесс (abort). Уберите этот вызов и верните результат."
crash:
  en: "{place}: your program crashed the Python interpreter, or killed its own process. Look for very deep recursion, signals or low-level calls."
  ru: "{place}: программа привела к падению интерпретатора Python или уничтожила свой процесс. Поищите очень глубокую рекурсию, сигналы или низкоуровневые вызовы."
recursion:
  en: "{place}: the recursion goes too deep. Check the case that should end it, or write it as a loop."
  ru: "{place}: слишком глубокая рекурсия. Проверьте условие выхода из неё или замените её циклом."
channel:
  en: "{place}: your program wrote to a file descriptor that it did not open, and spoiled its own result. Only the returned value counts."
  ru: "{place}: программа писала в файловый дескриптор, который не открывала, и испортила свой результат. Учитывается только возвращённое значение."

# Results
none:
  en: "{place}: {function} returned None. End it with `return` and the values at the nodes."
  ru: "{place}: функция {function} вернула None. Закончите её оператором `return` со значениями в узлах."
printed:
  en: "{place}: {function} prints, but returns None. Printed text is not read: end it with `return` and the values at the nodes."
  ru: "{place}: функция {function} что-то печатает, но возвращает None. Напечатанное не читается: закончите её оператором `return` со значениями в узлах."
not_numbers:
  en: "{place}: {function} returned a value of type {name}, which is not an array of numbers. Return the values at the nodes as a list or an array."
  ru: "{place}: функция {function} вернула значение типа {name}, и это не массив чисел. Верните значения в узлах в виде списка или массива."
empty:
  en: "{place}: {function} returned an empty {name}. Check that the loop that fills it runs."
  ru: "{place}: функция {function} вернула пустой {name}. Проверьте, выполняется ли цикл, который его заполняет."
gaps:
  en: "{place}: some of the values that {function} returned are None. Check that the loops reach every node and every layer."
  ru: "{place}: среди значений, которые вернула функция {function}, есть None. Проверьте, что циклы проходят все узлы и все слои."
complex:
  en: "{place}: {function} returned complex numbers. Look for a root or a fractional power of a negative number."
  ru: "{place}: функция {function} вернула комплексные числа. Поищите корень или дробную степень отрицательного числа."
integers:
  en: "{place}: {function} returned an array of integers, which cuts off the fraction of every value stored in it. Make it an array of floats, as np.zeros(n) does."
  ru: "{place}: функция {function} вернула целочисленный массив, а в нём у каждого значения отбрасывается дробная часть. Создайте массив вещественных чисел, например np.zeros(n)."
too_large:
  en: "{place}: {function} returned far more values than the grid has nodes. Return one value for each node."
  ru: "{place}: функция {function} вернула намного больше значений, чем узлов в сетке. Верните по одному значению на узел."
not_one_value:
  en: "{place}: {function} returned {detail} values for one point. Return the solution at the point that it is given."
  ru: "{place}: функция {function} вернула для одной точки несколько значений ({detail}). Верните решение в переданной точке."

# Limits
cpu:
  en: "{place}: your program was still running when its time limit, {limit} s of processor time, ran out. Look for a loop that never ends, or for work that is needlessly repeated at each node."
  ru: "{place}: программа не уложилась в лимит: {limit} с процессорного времени. Поищите бесконечный цикл или работу, которая без нужды повторяется в каждом узле."
sleep:
  en: "{place}: your program sleeps or waits for longer than its time limit of {limit} s. Remove the pause."
  ru: "{place}: программа спит или чего-то ждёт дольше лимита времени ({limit} с). Уберите паузу."
budget:
  en: "{place}: the runs of {function} together used up its share of the time limit for a submission. Look for a loop that never ends, or for work that is needlessly repeated at each node."
  ru: "{place}: запуски {function} в сумме исчерпали свою долю лимита времени на работу. Поищите бесконечный цикл или работу, которая без нужды повторяется в каждом узле."
memory:
  en: "{place}: your program needs more than its {limit} MB of memory. Look for a list that grows without end, or a full matrix where three diagonals would do."
  ru: "{place}: программе не хватило {limit} МБ памяти. Поищите бесконечно растущий список или полную матрицу там, где достаточно трёх диагоналей."
output:
  en: "{place}: your program printed more than {limit} KB of output in one run. Take the printing out of the loop, and check that the loop ends."
  ru: "{place}: за один запуск программа напечатала больше {limit} КБ. Уберите печать из цикла и проверьте, что он завершается."
file_size:
  en: "{place}: your program wrote a file larger than {limit} MB. The solver need not write files: return the result."
  ru: "{place}: программа записала файл размером больше {limit} МБ. Решателю не нужно писать файлы: просто верните результат."
scratch:
  en: "{place}: the files that your program wrote take more than {limit} MB of disk space. The solver need not write files: return the result."
  ru: "{place}: файлы, записанные программой, заняли больше {limit} МБ. Решателю не нужно писать файлы: просто верните результат."
threads:
  en: "{place}: your program started more than {limit} threads. One is enough for this task."
  ru: "{place}: программа запустила слишком много потоков (лимит: {limit}). Для этой задачи достаточно одного."

# Short names of faults
fault_syntax: {en: "the file cannot be read as Python", ru: "файл не читается как программа на Python"}
fault_python2: {en: "written in Python 2", ru: "программа написана на Python 2"}
fault_absent: {en: "function not found", ru: "функция не найдена"}
fault_unknown_argument: {en: "unknown argument name", ru: "неизвестное имя аргумента"}
fault_recipe: {en: "unclear how to run the program", ru: "неясно, как запускать программу"}
fault_exception: {en: "the program raises {exception}", ru: "ошибка {exception} при выполнении"}
fault_no_module: {en: "a module is missing", ru: "не хватает модуля"}
fault_no_file: {en: "a data file is missing", ru: "не хватает файла с данными"}
fault_forbidden: {en: "forbidden access", ru: "запрещённое действие"}
fault_stdin: {en: "waits for the keyboard", ru: "ожидание ввода с клавиатуры"}
fault_exit: {en: "exits without a result", ru: "выход без результата"}
fault_crash: {en: "the interpreter crashes", ru: "падение интерпретатора"}
fault_recursion: {en: "recursion too deep", ru: "слишком глубокая рекурсия"}
fault_none: {en: "the result is not numbers", ru: "результат не является набором чисел"}
fault_integers: {en: "an array of integers cuts off the fractions", ru: "целочисленный массив отбрасывает дробные части"}
fault_unwritten: {en: "the function is not written yet", ru: "функция ещё не написана"}
fault_cpu: {en: "time limit exceeded", ru: "превышен лимит времени"}
fault_sleep: {en: "sleeps or waits too long", ru: "слишком долгое ожидание"}
fault_memory: {en: "memory limit exceeded", ru: "превышен лимит памяти"}
fault_output: {en: "too much output", ru: "слишком большой вывод"}
fault_scratch: {en: "writes too much to disk", ru: "слишком большая запись на диск"}
fault_threads: {en: "too many threads", ru: "слишком много потоков"}
