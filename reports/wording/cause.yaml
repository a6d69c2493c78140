two-point:
  en: "the derivative is taken by a two-point difference"
  ru: "производная заменена двухточечной разностью"
tied:
  en: "two nodes are tied and the fluxes are one-sided"
  ru: "значения в двух узлах приравнены, а потоки односторонние"
source_old: {en: "the source is taken on the old layer", ru: "источник взят на старом слое"}
source_new: {en: "the source is taken on the new layer", ru: "источник взят на новом слое"}
end_data_old:
  en: "the boundary data are taken on the old layer"
  ru: "граничные данные взяты на старом слое"
end_data_new:
  en: "the boundary data are taken on the new layer, while the rest is weighted"
  ru: "граничные данные взяты на новом слое, а остальное — с весом"
end_weight:
  en: "the condition has another weight than the scheme"
  ru: "вес в краевом условии не тот, что в схеме"
missing: {en: "{term} is missing", ru: "пропущено {term}"}
sign: {en: "{term} has the wrong sign", ru: "{term} взято не с тем знаком"}
factor:
  en: "{term} is {factor} times what it should be"
  ru: "{term} входит с лишним множителем {factor}"
differs: {en: "there is a mistake in {term}", ru: "неверно записано {term}"}
other:
  en: "the equation differs from the assigned one"
  ru: "уравнение отличается от заданного"
data_early: {en: "the data are taken at too early a time", ru: "данные взяты в слишком ранний момент времени"}
data_late: {en: "the data are taken at too late a time", ru: "данные взяты в слишком поздний момент времени"}
