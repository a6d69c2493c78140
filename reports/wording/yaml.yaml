at:
  en: "{file}, line {line}: {reason}"
  ru: "{file}, строка {line}: {reason}"
too_long:
  en: "{file} is longer than {limit} characters. Check that it is the right file, or split it."
  ru: "В файле {file} больше {limit} знаков. Проверьте, тот ли это файл, или разделите его."
too_deep:
  en: "Values are nested more than {limit} levels deep. Check the brackets and the indentation."
  ru: "Больше {limit} уровней вложенности. Проверьте скобки и отступы."
too_many:
  en: "With its aliases written out, the file is too large (the limit is {limit} values). Use fewer aliases, or split it."
  ru: "После раскрытия ссылок файл слишком велик (предел — {limit} значений). Сократите число ссылок или разделите его."
not_text:
  en: "This is not plain text. Save the file as text, in UTF-8."
  ru: "Это не простой текст. Сохраните файл как текст в кодировке UTF-8."
unclosed:
  en: "A bracket or quote opened in “{text}” is not closed where it should be. Close it, and put quotes round any value that itself holds brackets [ ] or a colon."
  ru: "Скобка или кавычка, открытая в «{text}», не закрыта там, где нужно. Закройте её, а значения со скобками [ ] или двоеточием возьмите в кавычки."
colon:
  en: "“{text}” is not of the form “key: value”. Here and on the line above, put a space after the colon and check the indentation; quote a value that holds a colon."
  ru: "«{text}» не имеет вида «ключ: значение». В этой и предыдущей строке поставьте пробел после двоеточия и проверьте отступ; значение с двоеточием возьмите в кавычки."
syntax:
  en: "“{text}” is not valid YAML. Indent keys of one level equally, and put quotes round a value that starts with a sign such as |, >, * or [."
  ru: "«{text}» нарушает правила YAML. Выровняйте отступы у ключей одного уровня, а значение, которое начинается с |, >, * или [, возьмите в кавычки."
tab:
  en: "This line is indented with a tab, while others use spaces. Replace the tab with spaces, so that the line stands level with its neighbours."
  ru: "В этой строке отступ сделан табуляцией, а в других — пробелами. Замените табуляцию пробелами, чтобы строка встала вровень с соседними."
perhaps_tab:
  en: "{reason} This line is indented with a tab, which may have put it on the wrong level: use spaces."
  ru: "{reason} Отступ в этой строке сделан табуляцией, и она могла оказаться не на том уровне: используйте пробелы."
documents:
  en: "A second document starts here. Remove the “---” line above it."
  ru: "Здесь начинается второй документ. Уберите строку «---» перед ним."
alias:
  en: "“*{name}” refers to nothing defined above. If it is plain text, put it in quotes."
  ru: "«*{name}» ссылается на то, чего выше нет. Если это обычный текст, возьмите его в кавычки."
tag:
  en: "YAML tags (words that start with !) are not accepted. Remove it, or put the value in quotes."
  ru: "Теги YAML (слова, начинающиеся с !) не принимаются. Уберите тег или возьмите значение в кавычки."
key:
  en: "A key must be a plain word or number. Check the brackets and the colon."
  ru: "Ключ должен быть словом или числом. Проверьте скобки и двоеточие."
repeated:
  en: "“{key}” was already given on line {first}. Keep one of the two."
  ru: "«{key}» уже встречается в строке {first}. Оставьте что-то одно."
missing:
  en: "“{key}” is missing or empty. Add it."
  ru: "Не задано «{key}». Добавьте этот ключ и его значение."
misspelt:
  en: "“{key}” is not known here. Did you mean “{near}”?"
  ru: "«{key}» здесь неизвестно. Может быть, «{near}»?"
unknown:
  en: "“{key}” is not known here. Check its indentation, or use one of: {known}."
  ru: "«{key}» здесь неизвестно. Проверьте отступ или выберите из списка: {known}."
choice:
  en: "“{seen}” is not allowed here. Use one of: {choices}."
  ru: "Значение «{seen}» здесь недопустимо. Выберите из списка: {choices}."
length:
  en: "“{key}” has the wrong number of entries. Check the list and its commas."
  ru: "В «{key}» неверное число элементов. Проверьте список и запятые в нём."
bound:
  en: "“{key}” is {seen}, but must be {bound}."
  ru: "«{key}» равно {seen}, а должно быть {bound}."
wants_whole:
  en: "“{key}” must be a whole number, not “{seen}”."
  ru: "«{key}» должно быть целым числом, а не «{seen}»."
wants_number:
  en: "“{key}” must be a number, not “{seen}”."
  ru: "«{key}» должно быть числом, а не «{seen}»."
wants_yes_no:
  en: "“{key}” must be true or false, not “{seen}”."
  ru: "«{key}» должно быть true или false, а не «{seen}»."
wants_text:
  en: "“{key}” must be one piece of text. If it starts with a bracket or holds a colon, put it in quotes."
  ru: "«{key}» должно быть одной строкой текста. Если она начинается со скобки или содержит двоеточие, возьмите её в кавычки."
wants_mapping:
  en: "“{key}” must hold “key: value” entries, not “{seen}”. Put a space after each colon, and indent the entries."
  ru: "В «{key}» должны быть записи вида «ключ: значение», а не «{seen}». Ставьте пробел после двоеточия и делайте отступ."
wants_list:
  en: "“{key}” must be a list, such as [a, b], not “{seen}”."
  ru: "«{key}» должно быть списком вида [a, b], а не «{seen}»."
wants_date:
  en: "“{key}” must be a date, such as 2030-01-31 23:59, not “{seen}”."
  ru: "«{key}» должно быть датой вида 2030-01-31 23:59, а не «{seen}»."
invalid:
  en: "“{seen}” cannot be used for “{key}”. {detail}."
  ru: "Значение «{seen}» не подходит для «{key}». {detail}."
