# Terms of a row, as the subject of a sentence. In Russian each follows a colon or "слагаемое".
conduction: {en: "the conduction term", ru: "слагаемое с теплопроводностью"}
time-derivative: {en: "the time derivative", ru: "слагаемое с производной по времени"}
advection: {en: "the advection term", ru: "слагаемое с переносом"}
reaction: {en: "the term q·u", ru: "слагаемое q·u"}
source: {en: "the source", ru: "слагаемое с источником"}
derivative: {en: "the derivative", ru: "слагаемое с производной"}
robin-term:
  en: "the term with u in the boundary condition"
  ru: "слагаемое с u в краевом условии"
end-data:
  en: "the right-hand side of the boundary condition"
  ru: "слагаемое с правой частью краевого условия"
half-cell: {en: "the half cell's balance", ru: "слагаемое баланса в половинной ячейке"}
flux: {en: "the flux", ru: "слагаемое с потоком"}
constant: {en: "a constant term", ru: "постоянное слагаемое"}
damping: {en: "the damping term", ru: "слагаемое с затуханием"}
