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
equation:
  en: "Gridmark cannot take this equation: {why}. It takes linear equations of three kinds: heat, c*u_t = (w*k*u_x)_x/w + b*u_x - q*u + f, also without u_t; waves, the same with u_tt; and transport, u_t + a*u_x + q*u = f."
  ru: "Это уравнение не поддерживается: {why}. Возможны линейные уравнения трёх видов: теплопроводности, c*u_t = (w*k*u_x)_x/w + b*u_x - q*u + f (можно без u_t); волновое — то же с u_tt; и переноса, u_t + a*u_x + q*u = f."
equation_nonlinear:
  en: "it is not linear in u, u_x, u_xx, u_t and u_tt, or holds another derivative"
  ru: "оно нелинейно по u, u_x, u_xx, u_t и u_tt или содержит другую производную"
equation_derivatives:
  en: "it needs u_xx, or else both u_t and u_x and no u_tt"
  ru: "в нём должно быть u_xx либо сразу u_t и u_x без u_tt"
equation_in_time:
  en: "a coefficient depends on t, as only the source may, and in transport the coefficients of u_x and u"
  ru: "один из коэффициентов зависит от t, а это допустимо лишь для источника и, в уравнении переноса, для коэффициентов при u_x и u"
equation_bracket:
  en: "a bracket would need the derivative of an input; keep one bracket of the form (k*u_x)_x, and multiply the rest out"
  ru: "для раскрытия скобки нужна производная от данных; оставьте одну скобку вида (k*u_x)_x, а остальные раскройте сами"
equation_twice:
  en: "“equation” already states all the coefficients. Remove “{key}”, and write it into the equation."
  ru: "В «equation» уже заданы все коэффициенты. Уберите «{key}» и учтите это в самом уравнении."
equation_steady:
  en: "The equation has no derivative in t, but the problem has an end time. Add u_t, or remove “end_time” and “initial”."
  ru: "В уравнении нет производной по t, а конечное время задано. Добавьте u_t или уберите «end_time» и «initial»."
equation_transient:
  en: "The equation depends on time. Add “end_time” and “initial”, and check that it holds u_t or u_tt."
  ru: "Уравнение зависит от времени. Добавьте «end_time» и «initial» и проверьте, что в нём есть u_t или u_tt."
two_weights:
  en: "The equations on the two sides of the interface must have the same weight w(x)."
  ru: "У уравнений по обе стороны от точки разрыва должен быть один и тот же вес w(x)."
interface_family:
  en: "An interface goes with the heat equation and its stationary problem only. Remove it."
  ru: "Точка разрыва возможна только для уравнения теплопроводности и стационарной задачи. Уберите её."
needs_initial_rate:
  en: "An equation with u_tt needs u_t at t = 0. Add “initial_rate”."
  ru: "Для уравнения с u_tt нужно задать u_t при t = 0. Добавьте «initial_rate»."
stray_initial_rate:
  en: "Only an equation with u_tt takes “initial_rate”. Remove it; in a variant's own problem, write “initial_rate: null”."
  ru: "«initial_rate» задаётся только для уравнения с u_tt. Уберите его, а в задаче отдельного варианта напишите «initial_rate: null»."
one_inflow:
  en: "A transport equation takes the value of u at its inflow end, such as “left: u = g”, and nothing at the other: leave that out, or write “outflow” there. Or write “periodic: true”."
  ru: "Для уравнения переноса задаётся значение u на входе, например «left: u = g», а на другом конце — ничего: пропустите его или напишите там «outflow». Либо напишите «periodic: true»."
pole:
  en: "The equation's weight vanishes at x = {position}, where only symmetry can hold. Write “u_x = 0”."
  ru: "Вес уравнения обращается в нуль при x = {position}, там возможно только условие симметрии. Напишите «u_x = 0»."
scheme_or_weight:
  en: "For this equation “scheme” must be one of {known}, a weight from 0 to 1, or difference equations in u[i,j]; not “{seen}”."
  ru: "Для этого уравнения в «scheme» должно стоять одно из названий {known}, вес от 0 до 1 или разностное уравнение для u[i,j], а не «{seen}»."
scheme_name:
  en: "For this equation “scheme” must be one of {known}, or difference equations in u[i,j]; not “{seen}”."
  ru: "Для этого уравнения в «scheme» должно стоять одно из названий {known} или разностное уравнение для u[i,j], а не «{seen}»."
no_such_choice:
  en: "Schemes for this equation have no such choice as “{seen}”. Remove it."
  ru: "В схемах для этого уравнения нет такого выбора, как «{seen}». Уберите его."
closure_unnamed:
  en: "“closure_required” needs a “closure” beside it."
  ru: "Рядом с «closure_required» нужно указать «closure»."
same_choices:
  en: "Two values of the option “{name}” ask for the same. Give each its own “closure” or “start”."
  ru: "Два значения параметра «{name}» означают одно и то же. Укажите для каждого своё «closure» или «start»."
typed_layers:
  en: "Write u[i,j] in a problem with an end time, and u[i] in a stationary one."
  ru: "В нестационарной задаче пишите u[i,j], а в стационарной — u[i]."
typed_interface:
  en: "A problem with an interface takes a named scheme, not a typed one."
  ru: "В задаче с точкой разрыва схему задают названием, а не уравнением."
typed_input:
  en: "“{name}” is used as a function, but no input of that name has those variables. Check it against “inputs”."
  ru: "«{name}» используется как функция, но среди данных нет функции с таким именем и такими аргументами. Сверьтесь с «inputs»."

input_kind:
  en: "“{seen}” is not a kind of input. Write “number”, or “function of” and its variables, such as “function of x” or “function of x, y, t”; the coordinates are always x and y."
  ru: "«{seen}» — не тип данных. Напишите «number» или «function of» со списком переменных, например «function of x» или «function of x, y, t»; координаты всегда обозначаются x и y."
needs_rectangle:
  en: "The variable y needs a rectangle. Write “domain: {{x: [0, lx], y: [0, ly]}}”."
  ru: "Переменная y возможна только в прямоугольнике. Напишите «domain: {{x: [0, lx], y: [0, ly]}}»."
other_domain:
  en: "A variant cannot turn a segment into a rectangle, or a rectangle into a segment. Give it an assignment of its own."
  ru: "В отдельном варианте нельзя заменить отрезок прямоугольником или наоборот. Вынесите его в отдельное задание."
y_domain:
  en: "The extent in y comes out as [{start}, {stop}]. Its first end must be less than its second."
  ru: "Отрезок по y получился [{start}; {stop}]. Его начало должно быть меньше конца."
needs_side:
  en: "The rectangle has no “{side}” side. Add a condition such as “{side}: u = 0”."
  ru: "Для прямоугольника не задана сторона «{side}». Добавьте условие, например «{side}: u = 0»."
side_linear:
  en: "The condition on this side must hold u or {slope}, be linear in them, and hold no other derivative."
  ru: "Условие на этой стороне должно содержать u или {slope}, быть линейным по ним и не содержать других производных."
side_point:
  en: "this side is at {axis} = {position}, and u can be taken only there. Write plain u and u_{axis}, with * before a bracket that multiplies them."
  ru: "эта сторона лежит на прямой {axis} = {position}, и брать u можно только на ней. Пишите просто u и u_{axis}, а перед скобкой-множителем ставьте *."
segment_only:
  en: "“{key}” goes with a problem on a segment only. Remove it."
  ru: "«{key}» возможно только для задачи на отрезке. Уберите его."
rectangle_typed:
  en: "On a rectangle a part's scheme is given by its name, such as crank-nicolson or peaceman-rachford, or by a weight. Difference equations in u[i,j,n] are for gridmark analyze."
  ru: "В прямоугольнике схема задаётся названием, например crank-nicolson или peaceman-rachford, или весом. Разностные уравнения для u[i,j,n] принимает только gridmark analyze."
scheme_on_rectangle:
  en: "For this equation “scheme” must be one of {known}; not “{seen}”."
  ru: "Для этого уравнения в «scheme» должно стоять одно из названий {known}, а не «{seen}»."
rectangle_equation:
  en: "On a rectangle the equation must be linear, and hold both u_xx and u_yy: c*u_t = (k*u_x)_x + (k2*u_y)_y + b*u_x + b2*u_y - q*u + f, or the same without u_t. Mixed derivatives and u_tt are not taken."
  ru: "В прямоугольнике уравнение должно быть линейным и содержать u_xx и u_yy: c*u_t = (k*u_x)_x + (k2*u_y)_y + b*u_x + b2*u_y - q*u + f или то же без u_t. Смешанные производные и u_tt не поддерживаются."
rectangle_in_time:
  en: "On a rectangle only the source and the sides' data may depend on t, and no coefficient of u or its derivatives."
  ru: "В прямоугольнике от t могут зависеть только источник и данные на сторонах, но не коэффициенты при u и её производных."
rectangle_flux:
  en: "This equation would need the derivative of an input. Write a varying coefficient inside its bracket, as in (k*u_x)_x + (k*u_y)_y."
  ru: "Для этого уравнения понадобилась бы производная одной из заданных функций. Внесите переменный коэффициент в скобку: (k*u_x)_x + (k*u_y)_y."
no_stability:
  en: "A stationary problem on a rectangle has no stability condition to claim. Remove “stability-claim”."
  ru: "У стационарной задачи в прямоугольнике нет условия устойчивости, которое нужно было бы вывести. Уберите «stability-claim»."
