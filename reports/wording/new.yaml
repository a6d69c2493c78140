file:
  en: |
    # A Gridmark assignment. Edit it, then try it:
    #   gridmark audit {id}.yaml
    #   gridmark solve {id}-1 --assignment {id}.yaml
    format: 1
    id: {id}                # variants are named {id}-1, {id}-2, ...
    title:                  # any text may be one string, or one for each language
      en: Cooling of a wall
      ru: Остывание стенки

    # What a student's function may ask for, by name.
    # Kinds: number, function of x, function of t, function of x, t.
    inputs:
      l: number
      T: number
      k: number
      alpha:
        type: number
        meaning: heat exchange coefficient   # printed on the sheet
        default: 1                           # for variants that give none
      f: function of x, t
      u0: function of x
      g: function of t

    # c u_t = (1/w)(w k u_x)_x + b u_x - q u + f, in terms of the inputs.
    # c and k are 1 if left out; b, q and f are 0.
    problem:
      domain: [0, l]
      end_time: T           # leave out this and `initial` for a stationary problem
      k: k
      f: f
      initial: u0
      left: u_x = 0         # any linear condition, as on paper; or `periodic: true`
      right: -k*u_x = alpha*(u - g)
      # geometry: sphere    # plane (w = 1), cylinder (w = x) or sphere (w = x^2)
      # interface: 0.5      # where coefficients jump; then give them as pairs, k: [k1, k2]

    # The course's own names for the grid. nx, nt, h, tau, x and t always work.
    grid:
      N: nx
      M: nt

    # One function for each part. `order` is the least that is accepted.
    parts:
      implicit:
        scheme: implicit    # explicit, implicit, crank-nicolson, or a weight from 0 to 1
        order:
          space: 2
          time: 1
      crank_nicolson:
        scheme: crank-nicolson
        order: 2

    # What the sheet tells the student to do.
    steps:
      - Build both schemes, with second-order closures of the ends.
      - Find their orders and stability conditions.
      - Program them, and measure the orders on finer and finer grids.

    # Any positive weights; they are scaled to 100. Also known: accuracy, exact, rules.
    rubric:
      runs: 10
      grid: 40
      convergence: 20
      order-claim: 15
      stability-claim: 15

    # Ranges and choices for `gridmark generate`. A, B and rate are working names. With `exact`,
    # the inputs left out here (f, u0 and g) are made to fit that solution.
    generate:
      l: [1, 2]
      T: 1
      k: [0.5, 1, 2]
      alpha: [1, 2]
      A:
        from: 1
        to: 9
        step: 1
      B: [1, 2, 3]
      rate: [0.5, 1, 1.5, 2]
      exact: B + A*exp(-rate*t)*cos(pi*x/(2*l))

    # Formulas are read as you would type them: x^2, 2x, 0,5, ln, lg, tg, π.
    variants:
      1:
        l: 1
        T: 0.5
        k: 1
        f: 0
        u0: cos(pi*x/l)
        g: -exp(-t)
      2:
        l: 2
        T: 1
        k: 0.5
        alpha: 2
        f: x*exp(-t)
        u0: 1 + cos(pi*x/l)
        g: sin(t)
  ru: |
    # Задание Gridmark. Отредактируйте его и проверьте:
    #   gridmark audit {id}.yaml --lang ru
    #   gridmark solve {id}-1 --assignment {id}.yaml --lang ru
    format: 1
    id: {id}                # варианты называются {id}-1, {id}-2, ...
    title:                  # любой текст — одна строка или по строке на каждый язык
      en: Cooling of a wall
      ru: Остывание стенки

    # Что функция студента может запросить по имени аргумента.
    # Типы: number, function of x, function of t, function of x, t.
    inputs:
      l: number
      T: number
      k: number
      alpha:
        type: number
        meaning: коэффициент теплообмена     # печатается в листе задания
        default: 1                           # для вариантов, где значение не указано
      f: function of x, t
      u0: function of x
      g: function of t

    # c u_t = (1/w)(w k u_x)_x + b u_x - q u + f, через входные данные.
    # По умолчанию c и k равны 1, а b, q и f равны 0.
    problem:
      domain: [0, l]
      end_time: T           # в стационарной задаче уберите эту строку и `initial`
      k: k
      f: f
      initial: u0
      left: u_x = 0         # любое линейное условие, как на бумаге; либо `periodic: true`
      right: -k*u_x = alpha*(u - g)
      # geometry: sphere    # plane (w = 1), cylinder (w = x) или sphere (w = x^2)
      # interface: 0.5      # точка разрыва; коэффициенты тогда задаются парами, k: [k1, k2]

    # Обозначения сетки, принятые в курсе. nx, nt, h, tau, x и t доступны всегда.
    grid:
      N: nx
      M: nt

    # По одной функции на каждую часть. `order` — наименьший допустимый порядок.
    parts:
      implicit:
        scheme: implicit    # explicit, implicit, crank-nicolson или вес от 0 до 1
        order:
          space: 2
          time: 1
      crank_nicolson:
        scheme: crank-nicolson
        order: 2

    # Порядок выполнения работы для листа задания.
    steps:
      - Постройте обе схемы с аппроксимацией граничных условий второго порядка.
      - Найдите их порядки и условия устойчивости.
      - Запрограммируйте схемы и измерьте порядки на сгущающихся сетках.

    # Любые положительные веса; сумма приводится к 100. Есть также accuracy, exact, rules.
    rubric:
      runs: 10
      grid: 40
      convergence: 20
      order-claim: 15
      stability-claim: 15

    # Диапазоны и списки для `gridmark generate`. A, B и rate — вспомогательные имена. Если задано
    # `exact`, не указанные здесь данные (f, u0 и g) подбираются под это решение.
    generate:
      l: [1, 2]
      T: 1
      k: [0.5, 1, 2]
      alpha: [1, 2]
      A:
        from: 1
        to: 9
        step: 1
      B: [1, 2, 3]
      rate: [0.5, 1, 1.5, 2]
      exact: B + A*exp(-rate*t)*cos(pi*x/(2*l))

    # Формулы можно писать привычно: x^2, 2x, 0,5, ln, lg, tg, π.
    variants:
      1:
        l: 1
        T: 0.5
        k: 1
        f: 0
        u0: cos(pi*x/l)
        g: -exp(-t)
      2:
        l: 2
        T: 1
        k: 0.5
        alpha: 2
        f: x*exp(-t)
        u0: 1 + cos(pi*x/l)
        g: sin(t)
