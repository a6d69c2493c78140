in:
  en: "Cannot read the formula “{text}”: {reason}"
  ru: "Не удаётся прочитать формулу «{text}»: {reason}"
too_long:
  en: "it is longer than {limit} characters. Shorten it."
  ru: "в ней больше {limit} знаков. Сократите её."
too_deep:
  en: "it is nested more than {limit} levels deep. Simplify it."
  ru: "в ней больше {limit} уровней вложенности. Упростите её."
too_large:
  en: "with the other inputs put in, it grows too large. Simplify it."
  ru: "после подстановки остальных данных она получается слишком громоздкой. Упростите её."
huge:
  en: "a number in it is beyond the range of floating-point arithmetic. Check the exponents."
  ru: "одно из чисел выходит за пределы машинной арифметики. Проверьте показатели степеней."
exponent:
  en: "an exponent in it is beyond {limit}. Check the powers."
  ru: "показатель степени превышает {limit}. Проверьте степени."
undefined:
  en: "it has no real value. Look for a division by zero, or a root or logarithm of a negative number."
  ru: "у неё нет вещественного значения. Поищите деление на ноль, корень или логарифм отрицательного числа."
unknown:
  en: "the name “{name}” is not known here. You may use: {known}."
  ru: "имя «{name}» здесь неизвестно. Можно использовать: {known}."
misspelt:
  en: "the name “{name}” is not known here. Did you mean “{near}”?"
  ru: "имя «{name}» здесь неизвестно. Может быть, «{near}»?"
not_function:
  en: "“{name}” is a number, not a function. Leave out the brackets after it, or put * before them."
  ru: "«{name}» — число, а не функция. Уберите скобки после него или поставьте перед ними *."
needs_brackets:
  en: "“{name}” needs its arguments in brackets, so that it is clear where they end: {name}(...)."
  ru: "аргументы «{name}» нужно взять в скобки, чтобы было видно, где они кончаются: {name}(...)."
arguments:
  en: "“{name}” cannot take these arguments ({seen} given). Check their number and the commas."
  ru: "«{name}» не принимает такие аргументы (их передано: {seen}). Проверьте их число и запятые."
unopened:
  en: "the bracket “{bracket}” has no opening one to match. Check the brackets."
  ru: "у скобки «{bracket}» нет парной открывающей. Проверьте скобки."
unclosed:
  en: "the bracket “{bracket}” is never closed. Close it."
  ru: "скобка «{bracket}» не закрыта. Закройте её."
comma:
  en: "a comma between digits could be a decimal comma or separate arguments. Write decimals with a point, and put a space after each separating comma."
  ru: "запятая между цифрами может быть и десятичной, и разделителем аргументов. Пишите дроби через точку, а после разделителя ставьте пробел."
unexpected:
  en: "“{token}” is out of place. Check what stands before it."
  ru: "«{token}» стоит не на месте. Проверьте, что написано перед этим."
unfinished:
  en: "it is empty or breaks off. Finish it."
  ru: "она пуста или обрывается. Допишите её."
operator:
  en: "there is no operator before “{token}”. Put * or ^ there, or remove the space."
  ru: "перед «{token}» нет знака действия. Поставьте * или ^ либо уберите пробел."
after_slash:
  en: "a/2b may mean a/(2*b) or (a/2)*b. Add brackets to show which."
  ru: "запись a/2b можно понять как a/(2*b) и как (a/2)*b. Уточните скобками."
after_power:
  en: "e^2x may mean e^(2*x) or (e^2)*x. Add brackets to show which."
  ru: "запись e^2x можно понять как e^(2*x) и как (e^2)*x. Уточните скобками."
not_value:
  en: "an expression is needed here, not an equation or a condition. Write the right-hand side alone."
  ru: "здесь нужно выражение, а не равенство или условие. Оставьте только правую часть."
not_relation:
  en: "an equation or inequality is needed here. Write both sides, with =, < or <= between them."
  ru: "здесь нужно равенство или неравенство. Запишите обе части и знак =, < или <= между ними."
piecewise:
  en: "Piecewise takes pairs of a value and a plain condition: Piecewise((x, x <= 0.5), (1 - x, True))."
  ru: "Piecewise принимает пары из значения и простого условия: Piecewise((x, x <= 0.5), (1 - x, True))."
bessel:
  en: "a Bessel function's order must be a plain number up to {limit}, as in besselj(0, x)."
  ru: "порядок функции Бесселя должен быть числом не больше {limit}, например besselj(0, x)."
not_equation:
  en: "this must be one equation, with a single = between its two sides."
  ru: "здесь нужно одно уравнение с единственным знаком = между частями."
