# What this machine lacks
missing:
  en: "Your program is in {language}, which cannot be run on this machine, so your instructor will look at it. {cure}"
  ru: "Программа написана на {language}, а на этом компьютере такие программы запустить нечем, поэтому работу посмотрит преподаватель. {cure}"
install_compiler:
  en: "To grade such work, install a compiler: `sudo apt-get install g++`."
  ru: "Чтобы проверять такие работы, установите компилятор: `sudo apt-get install g++`."
install_octave:
  en: "To grade such work, install GNU Octave: `sudo apt-get install octave`."
  ru: "Чтобы проверять такие работы, установите GNU Octave: `sudo apt-get install octave`."
install_package:
  en: " To grade it, install the library: `sudo apt-get install {package}`."
  ru: " Чтобы проверить её, установите библиотеку: `sudo apt-get install {package}`."
no_library:
  en: "{place}: your program includes {name}, which is not installed on this machine, so your instructor will look at it.{cure}"
  ru: "{place}: программа подключает {name}, но на этом компьютере такой библиотеки нет, поэтому работу посмотрит преподаватель.{cure}"
undefined:
  en: "{place}: {name} is declared, but is defined neither in your files nor in a library that Gridmark links, so your instructor will look at it. If it is yours, hand in its file too."
  ru: "{place}: имя {name} объявлено, но не определено ни в ваших файлах, ни в подключаемых библиотеках, поэтому работу посмотрит преподаватель. Если оно ваше, сдайте и файл с определением."
not_in_octave:
  en: "{place}: your program uses {name}, which MATLAB has and Octave lacks, so your instructor will look at it. Programs are run in GNU Octave: do without it if you can."
  ru: "{place}: в программе используется {name}: в MATLAB это есть, а в Octave нет, поэтому работу посмотрит преподаватель. Программы запускаются в GNU Octave: по возможности обойдитесь без этого."
octave_package:
  en: "{place}: your program needs Octave's package {name}, which is not installed on this machine, so your instructor will look at it. To grade it: `sudo apt-get install octave-{name}`."
  ru: "{place}: программе нужен пакет Octave {name}, но он не установлен, поэтому работу посмотрит преподаватель. Чтобы проверить её: `sudo apt-get install octave-{name}`."
matlab_syntax:
  en: "{place}: Octave cannot read this line ({detail}), though MATLAB may, so your instructor will look at it."
  ru: "{place}: Octave не может прочитать эту строку ({detail}), хотя MATLAB, возможно, может, поэтому работу посмотрит преподаватель."
not_allowed:
  en: "Your program is in {language}, but this assignment must be written in: {allowed}."
  ru: "Программа написана на {language}, а для этого задания допускаются только: {allowed}."
passed_over:
  en: "{student} is left out: the program is in {language}, which cannot be run on this machine. {cure}"
  ru: "Работа {student} пропущена: программа написана на {language}, а запустить её здесь нечем. {cure}"

# Compiling
compile_error:
  en: "{place}: your program does not compile ({detail}). Mend this line or the one above it, and build the program once before you hand it in."
  ru: "{place}: программа не компилируется ({detail}). Исправьте эту строку или предыдущую и соберите программу перед сдачей."
compile_error_elsewhere:
  en: "{place}: your program does not compile here ({detail}). Another compiler, such as Visual C++, may accept it, so your instructor will look at it."
  ru: "{place}: здесь программа не компилируется ({detail}). Другой компилятор, например Visual C++, возможно, её принимает, поэтому работу посмотрит преподаватель."
compiler_stopped:
  en: "{place}: the compiler could not build your program within its limits on time, memory and output, so your instructor will look at it."
  ru: "{place}: компилятор не смог собрать программу в пределах своих лимитов времени, памяти и вывода, поэтому работу посмотрит преподаватель."
no_header:
  en: "{place}: your program includes {name}, which is not among your files. Hand it in too."
  ru: "{place}: программа подключает {name}, но среди ваших файлов его нет. Сдайте и этот файл."
too_large:
  en: "Your program is too large or too deeply nested for Gridmark to read, so your instructor will look at it. Hand in only this lab's own files."
  ru: "Программа слишком велика или имеет слишком глубокую вложенность, и Gridmark не может её разобрать, поэтому работу посмотрит преподаватель. Сдавайте только файлы этой работы."
unmarkable:
  en: "{place}: your program compiles, but Gridmark could not set its grid or look at its arrays, so your instructor will look at it."
  ru: "{place}: программа компилируется, но Gridmark не смог задать её сетку и прочитать её массивы, поэтому работу посмотрит преподаватель."
uninitialised:
  en: "{place}: {name} is read before it is given a value. It was taken as 0, but on another machine it may be anything."
  ru: "{place}: переменная {name} читается раньше, чем получает значение. Она принята равной 0, но на другом компьютере может оказаться любой."

# Finding and calling a function
cure_name:
  en: "Give your solver that name, or say how to run your program under `parts` in submission.yaml."
  ru: "Дайте решателю это имя либо опишите запуск программы в разделе `parts` файла submission.yaml."
wrong_type:
  en: "{place}: the parameter {name} cannot hold the value that it is given. {cure}"
  ru: "{place}: параметр {name} не может принять передаваемое значение. {cure}"
declare_count: {en: "It is a whole number: declare it as int.", ru: "Это целое число: объявите его как int."}
declare_number: {en: "It is a real number: declare it as double.", ru: "Это вещественное число: объявите его как double."}
declare_array:
  en: "It is an array of nodes: declare it as const double * or std::vector<double>."
  ru: "Это массив узлов: объявите его как const double * или std::vector<double>."
declare_function:
  en: "It is a function: declare it as a pointer to one, or as std::function."
  ru: "Это функция: объявите параметр как указатель на функцию или как std::function."
no_entry:
  en: "{place}: Gridmark cannot call a function with these types of parameters, so your instructor will look at it. Use int, double, arrays of double and functions."
  ru: "{place}: Gridmark не умеет вызывать функцию с такими типами параметров, поэтому работу посмотрит преподаватель. Используйте int, double, массивы double и функции."
needs_global:
  en: "{place}: this function reads the global {name}, which gets its value elsewhere in your program, so it cannot be called by itself. Your instructor will look at it. Pass the value as an argument, or give it where it is declared."
  ru: "{place}: функция читает глобальную переменную {name}, которая получает значение в другом месте программы, поэтому вызвать её отдельно нельзя. Работу посмотрит преподаватель. Передайте значение аргументом или задайте его при объявлении."
no_shape:
  en: "{place}: this function fills an array, but does not take the numbers of intervals, so its length is not known. Add them as parameters."
  ru: "{place}: функция заполняет массив, но не принимает число отрезков, поэтому его длина неизвестна. Добавьте такие параметры."
no_result:
  en: "{place}: {function} gave no array of real numbers. Return the values at the nodes or, in C, write them to its last parameter."
  ru: "{place}: функция {function} не выдала массива вещественных чисел. Верните значения в узлах или, на языке C, запишите их в её последний параметр."
not_reached:
  en: "{place}: {function} ended without leaving an array of numbers at this line."
  ru: "{place}: программа {function} завершилась, не оставив в этой строке массива чисел."

# submission.yaml
no_take:
  en: "submission.yaml, part {function}: say under `take` which array holds the result. Your program has: {names}."
  ru: "submission.yaml, часть {function}: укажите в `take`, в каком массиве находится результат. В программе есть: {names}."
unknown_take:
  en: "submission.yaml, part {function}: no array {name} is computed at that place. Check `take`, and `at`, which changes when the program is edited. Your program has: {names}."
  ru: "submission.yaml, часть {function}: массив {name} в этом месте не вычисляется. Проверьте `take`, а также `at`: номер строки меняется при правке программы. В программе есть: {names}."
recipe_call:
  en: "submission.yaml, part {function}: `call` must be one call of your function, such as solve(nx + 1, 0.5), and `{detail}` is not."
  ru: "submission.yaml, часть {function}: в `call` должен быть один вызов вашей функции, например solve(nx + 1, 0.5), а `{detail}` им не является."
recipe_name:
  en: "submission.yaml, part {function}: `{name}` uses {names}. Only numbers and these names may stand there: {known}."
  ru: "submission.yaml, часть {function}: в `{name}` встречается {names}. Там допустимы только числа и такие имена: {known}."
recipe_value:
  en: "submission.yaml: `{detail}` has no value. Write arithmetic on numbers, the inputs and the grid's names, as in nx + 1."
  ru: "submission.yaml: не удаётся вычислить `{detail}`. Запишите арифметическое выражение из чисел, входных данных и параметров сетки, например nx + 1."
cannot_hold:
  en: "{place}: {name} is of a type that cannot hold the value it must be given, so your instructor will look at it."
  ru: "{place}: тип {name} не позволяет присвоить нужное значение, поэтому работу посмотрит преподаватель."

# Running
index:
  en: "{place}: an index is outside its array. Check the loop bounds and the array sizes: n intervals have n + 1 nodes, numbered from 0 to n."
  ru: "{place}: индекс выходит за границы массива. Проверьте границы циклов и размеры массивов: у n отрезков n + 1 узел, с номерами от 0 до n."
division:
  en: "{place}: your program divides an integer by zero. Remember that 1/2 is 0 when both numbers are integers."
  ru: "{place}: целое число делится на ноль. Помните, что при делении целых 1/2 равно 0."
crash:
  en: "{place}: your program crashed. Look for an index outside its array, a pointer that was never set or was already freed, or a very large local array."
  ru: "{place}: программа аварийно завершилась. Поищите выход за границы массива, незаданный или уже освобождённый указатель либо очень большой локальный массив."
octave_crash:
  en: "{place}: your program crashed Octave, or ended its process."
  ru: "{place}: программа привела к падению Octave или завершила его процесс."
hint_index:
  en: "Check the loop bounds and the array sizes: n intervals have n + 1 nodes, numbered from 1 to n + 1."
  ru: "Проверьте границы циклов и размеры массивов: у n отрезков n + 1 узел, с номерами от 1 до n + 1."
hint_sizes:
  en: "Check the lengths of the arrays on this line, which are rows and which are columns, and whether .* is meant for *."
  ru: "Проверьте длины массивов в этой строке, где строки, а где столбцы, и не нужно ли .* вместо *."
hint_undefined:
  en: "Check the spelling. If it is a function of yours, hand in its file too."
  ru: "Проверьте написание. Если это ваша функция, сдайте и её файл."
complex:
  en: "{place}: the result has complex numbers. Look for a root of a negative number, or for i or j used before it is set."
  ru: "{place}: в результате есть комплексные числа. Поищите корень из отрицательного числа или использование i либо j до присваивания."

# Short names of faults
fault_missing: {en: "the language cannot be run here", ru: "программу нечем запустить"}
fault_library: {en: "a library is missing here", ru: "не хватает библиотеки"}
fault_language: {en: "the language is not allowed", ru: "недопустимый язык программирования"}
fault_compile: {en: "does not compile", ru: "ошибка компиляции"}
fault_syntax: {en: "a syntax error", ru: "синтаксическая ошибка"}
fault_type: {en: "a parameter of the wrong type", ru: "неверный тип параметра"}
fault_index: {en: "an index is out of range", ru: "выход за границы массива"}
fault_division: {en: "integer division by zero", ru: "целочисленное деление на ноль"}
fault_crash: {en: "the program crashes", ru: "аварийное завершение программы"}
fault_error: {en: "the program stops with an error", ru: "ошибка при выполнении"}

# Starter kits
kit_main:
  en: "You may add a main of your own, to print and to plot. Gridmark calls the functions below."
  ru: "Можно добавить собственную функцию main для печати и графиков. Gridmark вызывает функции, записанные ниже."
kit_buffer:
  en: "room for the result: write it here, layer after layer"
  ru: "место для результата: запишите его сюда, слой за слоем"
