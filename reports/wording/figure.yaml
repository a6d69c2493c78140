part: {en: "{name}: results and theory", ru: "{name}: результаты и теория"}
section: {en: "{title:capital}", ru: "{title:capital}"}
your_scheme:
  en: "Your scheme, as read back from your results (ψ is the truncation error):"
  ru: "Ваша схема, восстановленная по результатам расчёта (ψ — погрешность аппроксимации):"
assigned_scheme:
  en: "The course's scheme for this part (ψ is the truncation error):"
  ru: "Схема из курса для этой части (ψ — погрешность аппроксимации):"
refinement: {en: "Error as the grid is refined", ru: "Погрешность при измельчении сетки"}
error: {en: "error", ru: "погрешность"}
error_at_end: {en: "error at T", ru: "погр. при T"}
error_all: {en: "error, all layers", ru: "погр., все слои"}
error_reference: {en: "reference's error", ru: "погр. эталона"}
ratio: {en: "ratio", ru: "отнош."}
points: {en: "The solution at the reported points ({grid})", ru: "Решение в контрольных точках ({grid})"}
model_true: {en: "model, analytic", ru: "модельная, аналит."}
model_yours: {en: "model, yours", ru: "модельная, ваша"}
model_difference: {en: "difference", ru: "разность"}
yours: {en: "yours", ru: "ваше"}
"true": {en: "true", ru: "истинное"}
difference: {en: "difference", ru: "разность"}
reference: {en: "reference", ru: "эталон"}
table: {en: "Your table", ru: "Ваша таблица"}
extremes:
  en: "Over the computed nodes the maximum is {largest:.6g} and the minimum is {smallest:.6g}."
  ru: "По вычисленным узлам максимум равен {largest:.6g}, а минимум равен {smallest:.6g}."
at_time: {en: "t = {t:.3g}", ru: "t = {t:.3g}"}
solution: {en: "Solution, {grid}", ru: "Решение, {grid}"}
error_plot: {en: "Error over x", ru: "Погрешность по x"}
error_map: {en: "Error over x and t", ru: "Погрешность по x и t"}
convergence: {en: "Convergence", ru: "Сходимость"}
slope: {en: "order {order}", ru: "порядок {order}"}
