bad_id:
  en: "“{seen}” cannot be an id. Use up to 60 letters and digits, with - or _ between words."
  ru: "«{seen}» не годится как идентификатор. Допустимо до 60 букв и цифр, между словами — знак - или _."
bad_name:
  en: "“{name}” cannot be a name in a program. Use letters, digits and _, starting with a letter."
  ru: "«{name}» не может быть именем в программе. Используйте буквы, цифры и _, начиная с буквы."
taken:
  en: "The name “{name}” already means something else here. Choose another, such as {name}0."
  ru: "Имя «{name}» здесь уже занято. Выберите другое, например {name}0."
input_type:
  en: "“{seen}” is not a kind of input. Write “number”, “function of x”, “function of t” or “function of x, t”; the coordinate is always x."
  ru: "«{seen}» — не тип данных. Напишите «number», «function of x», «function of t» или «function of x, t»; координата всегда обозначается x."
parameter:
  en: "The parameter “{name}” must be a plain number. Move it to “inputs” if it is anything more."
  ru: "Параметр «{name}» должен быть просто числом. Иначе перенесите его в «inputs»."
derived_given:
  en: "“{name}” follows from other inputs, so it takes no value of its own. Set those inputs instead."
  ru: "«{name}» выражается через другие данные, и задавать его отдельно нельзя. Задайте эти данные."
depends:
  en: "“{text}” depends on {variable}, which it may not here. Check how the input is declared. Only the source and the ends may depend on t, and only if the problem has an end_time."
  ru: "«{text}» зависит от {variable}, а здесь это недопустимо. Проверьте объявление в «inputs». От t могут зависеть только источник и граничные условия, и лишь когда задано end_time."
needs_end_time:
  en: "There is an initial condition but no end time. Add “end_time”, or remove “initial” if the problem is stationary."
  ru: "Есть начальное условие, но нет конечного времени. Добавьте «end_time» или, если задача стационарная, уберите «initial»."
needs_initial:
  en: "A problem with an end time needs an initial condition. Add “initial”."
  ru: "Нестационарной задаче нужно начальное условие. Добавьте «initial»."
needs_interface:
  en: "Two values mean two media. Add “interface” with the point where they meet."
  ru: "Два значения означают две среды. Добавьте «interface» с точкой их контакта."
same_media:
  en: "The coefficients are the same on both sides of the interface. Give each one that jumps as a pair, such as k: [k1, k2]."
  ru: "По обе стороны от точки разрыва коэффициенты одинаковы. Задайте разрывные коэффициенты парами, например k: [k1, k2]."
needs_end:
  en: "The problem has no “{side}” end. Add a condition such as “{side}: u = 0”, or “periodic: true”."
  ru: "Не задано граничное условие «{side}». Добавьте его, например «{side}: u = 0», или напишите «periodic: true»."
periodic_ends:
  en: "A periodic problem is plane and has no other end conditions. Remove them, or remove “periodic”."
  ru: "Периодическая задача бывает только плоской и без других граничных условий. Уберите их или уберите «periodic»."
centre:
  en: "x = 0 is the centre of this cylinder or sphere, where only symmetry can hold. Write “u_x = 0”."
  ru: "Точка x = 0 — центр цилиндра или шара, там возможно только условие симметрии. Напишите «u_x = 0»."
end_equation:
  en: "An end is one equation, such as “u = 0” or “-k*u_x = alpha*u”."
  ru: "Граничное условие — это одно равенство, например «u = 0» или «-k*u_x = alpha*u»."
end_linear:
  en: "An end must hold u or u_x, and be linear in them, as “-k*u_x = alpha*(u - u_env)” is."
  ru: "Граничное условие должно содержать u или u_x и быть линейным по ним, например «-k*u_x = alpha*(u - u_env)»."
end_point:
  en: "this end is at x = {position}, and u can be taken only there. Write plain u and u_x, with * before a bracket that multiplies them."
  ru: "этот конец находится в x = {position}, и брать u можно только там. Пишите просто u и u_x, а перед скобкой-множителем ставьте *."
empty_end:
  en: "At the “{side}” end the coefficients of u and u_x are both zero, so no condition is left. Make one of them nonzero."
  ru: "В условии «{side}» коэффициенты при u и u_x равны нулю, и условия не остаётся. Сделайте один из них ненулевым."
scheme:
  en: "“scheme” must be explicit, implicit, crank-nicolson or a weight from 0 to 1, not “{seen}”."
  ru: "В «scheme» должно стоять explicit, implicit, crank-nicolson или вес от 0 до 1, а не «{seen}»."
run:
  en: "Each run needs either “{count}” or “{step}”. Give exactly one of them."
  ru: "Для каждого расчёта нужно либо «{count}», либо «{step}». Задайте ровно одно из двух."
step:
  en: "{name} = {value} does not cut the range of length {length} into whole steps. Change it so that it does."
  ru: "{name} = {value} не делит отрезок длины {length} на целое число шагов. Измените это значение."
run_size:
  en: "A prescribed grid needs at least 2 intervals and at most {limit} values. Change its steps."
  ru: "В заданной сетке должно быть не меньше 2 интервалов и не больше {limit} значений. Измените шаги."
missing:
  en: "{variant} gives no value for: {names}. Add each, or give it a “default” where it is declared."
  ru: "В варианте {variant} не задано: {names}. Добавьте значения или укажите «default» в объявлении."
cycle:
  en: "These values are defined through each other: {names}. Give one of them outright."
  ru: "Эти величины выражены друг через друга: {names}. Задайте одну из них явно."
value:
  en: "Cannot work out {name} from this variant's data: {reason}"
  ru: "Не удаётся вычислить {name} по данным варианта: {reason}"
in_variant:
  en: "Variant {variant}. {reason}"
  ru: "Вариант {variant}. {reason}"
domain:
  en: "The domain comes out as [{start}, {stop}]. Its left end must be less than its right, and a radius cannot be negative."
  ru: "Получается отрезок [{start}; {stop}]. Левый конец должен быть меньше правого, а радиус не может быть отрицательным."
end_time:
  en: "The end time comes out as {value}. Make it positive."
  ru: "Конечное время получается равным {value}. Сделайте его положительным."
interface:
  en: "The interface comes out at x = {value}. Move it inside the domain."
  ru: "Точка разрыва оказывается в x = {value}. Перенесите её внутрь отрезка."
