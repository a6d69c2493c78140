unreadable:
  en: "{file} cannot be read as a table. It may be damaged, protected by a password or in another format. Save it again as xlsx, ods or CSV."
  ru: "Файл {file} не читается как таблица: возможно, он повреждён, защищён паролем или имеет другой формат. Сохраните его заново в формате xlsx, ods или CSV."
too_large:
  en: "{file} is too large: at most {cells} cells are read. If the table is small, look for a stray cell far from it (Ctrl+End) and delete it."
  ru: "Файл {file} слишком велик: читается не более {cells} ячеек. Если таблица небольшая, найдите случайно заполненную ячейку вдали от неё (Ctrl+End) и удалите её."
