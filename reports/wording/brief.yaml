# The short form of a sentence, for the one line that a report gives to a passed check. The key
# `grid_exact` stands for `grid.exact`, and may use any of its blanks. A line holds about 65 letters.
runs_right: {en: "{name} ({place})", ru: "{name} ({place})"}
runs_for_options: {en: "{values}:", ru: "{values}:"}
grid_exact: {en: "Your values satisfy the assigned scheme.", ru: "Значения удовлетворяют заданной схеме."}
grid_exact_once: {en: "Your values satisfy the assigned scheme.", ru: "Значения удовлетворяют заданной схеме."}
grid_right: {en: "A valid form of the assigned scheme.", ru: "Допустимый вариант заданной схемы."}
grid_right_nearly: {en: "Your values match the assigned scheme's.", ru: "Значения совпадают с заданной схемой."}
grid_probed: {en: "{right} With other data too.", ru: "{right} И на других данных."}
convergence_right: {en: "As required.", ru: "Как требуется."}
convergence_one_grid:
  en: "The scheme that your program solves has the required order."
  ru: "Схема, которую решает программа, имеет нужный порядок."
convergence_order: {en: "Order in {step}: {order:.2f}.", ru: "Порядок по {step}: {order:.2f}."}
convergence_order_alone: {en: "Order in {step}: {order:.2f}.", ru: "Порядок по {step}: {order:.2f}."}
convergence_no_error: {en: "No error in {step}.", ru: "Погрешности по {step} нет."}
convergence_no_change: {en: "No change with {step}.", ru: "От {step} не зависит."}
accuracy_right: {en: "Error {error:.2g} with {grid}; {accuracy} is allowed.", ru: "Погрешность {error:.2g} при {grid}; допустимо {accuracy}."}
accuracy_reached: {en: "Error {error:.2g} with {grid}; {accuracy} is allowed.", ru: "Погрешность {error:.2g} при {grid}; допустимо {accuracy}."}
accuracy_to_its_digits:
  en: "Within {accuracy}, to the digits that you give."
  ru: "Точность {accuracy} достигнута с учётом округления."
accuracy_still_falls:
  en: "Error {error:.2g} with {grid}, and falling towards {accuracy}."
  ru: "Погрешность {error:.2g} при {grid} и убывает к {accuracy}."
claim_right_order: {en: "Right: {claim}.", ru: "Верно: {claim}."}
claim_right_order_accepted: {en: "Right for the assigned scheme: {claim}.", ru: "Верно для заданной схемы: {claim}."}
claim_right_stability: {en: "Right: {truth}.", ru: "Верно: {truth}."}
claim_is_conditional_here: {en: "stable when {condition}, here {here}", ru: "устойчива при {condition}, у вас при {here}"}
claim_right_in_maximum_norm:
  en: "Right: it suffices for stability in the maximum norm."
  ru: "Верно: этого достаточно для устойчивости в равномерной норме."
claim_right_dominance:
  en: "Right: diagonal dominance makes the sweep stable."
  ru: "Верно: прогонка устойчива при диагональном преобладании."
exact_right: {en: "It is the solution of {problem}.", ru: "Совпадает с точным решением {problem}."}
exact_right_series: {en: "Your series is right up to term {terms}.", ru: "Ряд верен до члена с номером {terms}."}
rules_kept_sweep: {en: "You call no library solver.", ru: "Библиотечные решатели не вызываются."}
rules_kept_functions: {en: "You call no library function that is forbidden.", ru: "Запрещённые библиотечные функции не вызываются."}
feedback_claim_withheld: {en: "It counts, but a hint does not show its result.", ru: "Войдёт в оценку; в подсказках результат скрыт."}
table_read: {en: "Read from {span}.", ru: "Прочитано: {span}."}
table_right: {en: "Every value is the scheme's, to the digits shown.", ru: "Все значения верны в пределах записанных знаков."}
table_converges: {en: "The table's scheme has the required orders.", ru: "Схема таблицы имеет требуемый порядок."}
optional_order-claim: {en: "Optional: state it under `claims` in submission.yaml.", ru: "По желанию: укажите в `claims` файла submission.yaml."}
optional_stability-claim: {en: "Optional: state it under `claims` in submission.yaml.", ru: "По желанию: укажите в `claims` файла submission.yaml."}
optional_exact: {en: "Optional: define {call} to have it checked.", ru: "По желанию: определите функцию {call}."}
