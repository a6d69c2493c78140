"yes": {en: "yes", ru: "да"}
"no": {en: "NO", ru: "НЕТ"}
confined:
  en: "Confinement is available: Landlock (version {version}) and seccomp."
  ru: "Изоляция доступна: Landlock (версия {version}) и seccomp."
unconfined:
  en: "Confinement is not available. {obstacle} `check` and `demo` run with time limits; `grade` and `serve` need --unconfined, and a program can then do whatever you can."
  ru: "Изоляция недоступна. {obstacle} Команды `check` и `demo` работают с лимитами времени; для `grade` и `serve` нужен ключ --unconfined, и тогда программа студента может всё, что можете вы."
not_linux:
  en: "It needs Linux: use WSL 2, a virtual machine or a Linux server."
  ru: "Для неё нужен Linux: подойдёт WSL 2, виртуальная машина или сервер."
no_landlock:
  en: "This kernel does not offer Landlock: it needs Linux 5.13 or later with `landlock` in its `lsm=` list, and a container that lets its system calls through."
  ru: "В этом ядре нет Landlock: нужен Linux 5.13 или новее с `landlock` в списке `lsm=`, а контейнер должен пропускать его системные вызовы."
no_seccomp:
  en: "This kernel was built without seccomp: use your distribution's standard kernel."
  ru: "Это ядро собрано без seccomp: используйте стандартное ядро дистрибутива."
no_libseccomp:
  en: "The library libseccomp is missing: `sudo apt-get install libseccomp2`."
  ru: "Не установлена библиотека libseccomp: `sudo apt-get install libseccomp2`."
no_bindings:
  en: "Two Python packages are missing: `pip install py-landlock pyseccomp`."
  ru: "Не хватает двух пакетов Python: `pip install py-landlock pyseccomp`."
cannot_start:
  en: "Programs cannot be started here: {detail}"
  ru: "Здесь не удаётся запускать программы: {detail}"
running:
  en: "A program runs, with numpy and a folder of its own."
  ru: "Программа запускается; ей доступны numpy и собственная папка."
time: {en: "An endless loop is stopped.", ru: "Бесконечный цикл останавливается."}
memory: {en: "Memory is limited.", ru: "Память ограничена."}
reading: {en: "A program cannot read your files.", ru: "Программа не может читать ваши файлы."}
writing: {en: "A program cannot change your files.", ru: "Программа не может изменять ваши файлы."}
product:
  en: "A program cannot read Gridmark's own code or assignments."
  ru: "Программа не может читать код и задания Gridmark."
network: {en: "A program has no network.", ru: "У программы нет доступа к сети."}
processes: {en: "A program cannot start a process.", ru: "Программа не может запускать процессы."}
signals:
  en: "A program cannot signal another process."
  ru: "Программа не может посылать сигналы другим процессам."
pdf: {en: "PDF reports can be made.", ru: "Отчёты в PDF создаются."}
no_report:
  en: "A report could not be made, so the installation is incomplete: {detail}"
  ru: "Отчёт создать не удалось: установка неполная. {detail}"
libraries:
  en: "A program can use {names}."
  ru: "Программе доступны {names}."
no_library:
  en: "A program cannot use {name}, though it is installed: {detail}"
  ru: "Программа не может использовать {name}, хотя эта библиотека установлена: {detail}"
grading:
  en: "A correct sample program gets full marks."
  ru: "Верная пробная программа получает полный балл."
misgraded:
  en: "A correct sample program does not get full marks, so do not grade here: {detail}"
  ru: "Верная пробная программа не получает полный балл, поэтому проверять работы здесь нельзя: {detail}"
language:
  en: "A program in {language} runs."
  ru: "Программа на {language} запускается."
confined_language:
  en: "A program in {language} runs, and cannot read your files."
  ru: "Программа на {language} запускается и не может читать ваши файлы."
optional_language:
  en: "Work in {language} goes to you for review, as it cannot be run here. {cure}"
  ru: "Работы на {language} передаются вам на проверку: запустить их здесь нечем. {cure}"
broken_language:
  en: "{language} is installed, but a correct program in it fails, so do not grade such work here: {detail}"
  ru: "Средства для {language} установлены, но верная программа не работает, поэтому проверять такие работы здесь нельзя: {detail}"
decoy_read:
  en: "it could read a file outside its folder."
  ru: "она смогла прочитать файл вне своей папки."
