right:
  en: "With {grid} the 11 points are within {error:.2g} of the true solution, relative to max |u|; {accuracy} is required."
  ru: "При {grid} относительная погрешность в 11 точках равна {error:.2g}; требуется не более {accuracy}."
right_as_is:
  en: "The 11 points are within {error:.2g} of the true solution, relative to max |u|; {accuracy} is required."
  ru: "Относительная погрешность в 11 точках равна {error:.2g}; требуется не более {accuracy}."
beyond:
  en: "With {grid} the error at the 11 points is {error:.2g} and still falls as it should, so a finer grid reaches {accuracy}."
  ru: "При {grid} погрешность в 11 точках равна {error:.2g} и продолжает убывать как положено, так что на более мелкой сетке будет достигнута точность {accuracy}."
short:
  en: "With {grid} the 11 points are still {error:.2g} from the true solution, relative to max |u|; {accuracy} is required."
  ru: "При {grid} относительная погрешность в 11 точках всё ещё равна {error:.2g}; требуется не более {accuracy}."
fixed_grid:
  en: "The scheme is right, but the function takes no grid size, so it ran only with {grid}, where the error is {error:.2g}; {accuracy} is required. Name that argument {count}, or an instructor will decide."
  ru: "Схема верна, но функция не принимает размер сетки, поэтому запускалась только при {grid}, где погрешность равна {error:.2g}; требуется не более {accuracy}. Назовите этот аргумент {count}, иначе решение примет преподаватель."
needs:
  en: "The required accuracy takes {grid}, and the program gives no result there. A sweep handles such a grid in time and memory proportional to its size."
  ru: "Для требуемой точности нужна сетка {grid}, а на ней программа не даёт результата. Прогонка справляется с такой сеткой за время и память, пропорциональные числу узлов."
no_points:
  en: "The program's grid does not hold the 11 equally spaced points."
  ru: "Сетка программы не содержит 11 равноотстоящих точек."
trivial:
  en: "The solution of this variant is one that any scheme gives exactly, so its accuracy counts only together with the grid."
  ru: "Решение этого варианта любая схема даёт точно, поэтому точность засчитывается только вместе с сеточным решением."
not_asked: {en: "The assignment sets no accuracy.", ru: "В задании точность не задана."}
out_of_reach:
  en: "Not asked: on this variant the reference scheme itself reaches the accuracy on no grid."
  ru: "Не требуется: на этом варианте сама эталонная схема не достигает заданной точности ни на какой сетке."
reached:
  en: "With {grid} the {points} points are within {error:.2g} of the true solution, relative to max |u|; {accuracy} is required."
  ru: "При {grid} значения в контрольных точках ({points}) отличаются от истинного решения не более чем на {error:.2g} от max |u|; требуется {accuracy}."
to_its_digits:
  en: "The {points} points agree with the true solution to within {accuracy} of max |u| and the rounding of their last digit."
  ru: "Значения в контрольных точках ({points}) совпадают с истинным решением с точностью {accuracy} от max |u|, если учесть округление последнего знака."
few_digits:
  en: "The {points} points agree with the true solution, but have too few digits to show the accuracy {accuracy}. Give more digits, or an instructor will decide."
  ru: "Значения в контрольных точках ({points}) согласуются с истинным решением, но в них слишком мало знаков, чтобы подтвердить точность {accuracy}. Приведите больше знаков, иначе решение примет преподаватель."
still_falls:
  en: "With {grid} the error at the {points} points is {error:.2g} and still falls as it should, so a finer grid reaches {accuracy}."
  ru: "При {grid} погрешность в контрольных точках ({points}) равна {error:.2g} и продолжает убывать как нужно, поэтому на более мелкой сетке точность {accuracy} достигается."
missed:
  en: "With {grid} the {points} points are still {error:.2g} from the true solution, relative to max |u|; {accuracy} is required."
  ru: "При {grid} значения в контрольных точках ({points}) всё ещё отличаются от истинного решения на {error:.2g} от max |u|; требуется {accuracy}."
