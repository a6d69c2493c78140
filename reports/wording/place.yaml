left: {en: "at the left end (x = {x})", ru: "на левом конце (x = {x})"}
right: {en: "at the right end (x = {x})", ru: "на правом конце (x = {x})"}
interior: {en: "at the interior nodes", ru: "во внутренних узлах"}
interface: {en: "at the interface", ru: "в точке разрыва коэффициентов"}
initial: {en: "in the first layers", ru: "на первых слоях"}
time: {en: "in the last step", ru: "на последнем шаге"}
in_end: {en: "at an end", ru: "на границе"}
in_interior: {en: "in the interior", ru: "во внутренних узлах"}
in_interface: {en: "at the interface", ru: "в точке разрыва"}
and: {en: "{first} and {second}", ru: "{first} и {second}"}
point: {en: "x = {x}", ru: "x = {x}"}
point_in_time: {en: "x = {x}, t = {t}", ru: "x = {x}; t = {t}"}
