order-claim:
  en: "No order is claimed, which is allowed here. To have one checked, add it under `claims` in submission.yaml."
  ru: "Порядок не заявлен; здесь это допустимо. Чтобы его проверить, добавьте его в раздел `claims` файла submission.yaml."
stability-claim:
  en: "No stability condition is claimed, which is allowed here. To have one checked, add it under `claims` in submission.yaml."
  ru: "Условие устойчивости не заявлено; здесь это допустимо. Чтобы его проверить, добавьте его в раздел `claims` файла submission.yaml."
exact:
  en: "No analytic solution is handed in, which is allowed here. To have one checked, define {call}."
  ru: "Аналитического решения нет; здесь это допустимо. Чтобы его проверить, определите функцию {call}."
exact_required:
  en: "The analytic solution is missing. Define a function {call} that returns it."
  ru: "Нет аналитического решения. Определите функцию {call}, которая его возвращает."
not_counted:
  en: "This check is optional and would lower your score, so it is not counted."
  ru: "Эта проверка необязательна и снизила бы оценку, поэтому она не учитывается."
counted:
  en: "This check is optional. It is counted, since it does not lower your score."
  ru: "Эта проверка необязательна. Она учтена, так как не снижает ваших баллов."
