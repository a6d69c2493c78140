format: 1
students:
  ann:
  - part: solve
    kind: grid
    points: 12.0
    comment: A slip in one sign.
    work_digest: 9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08
  Ежова Жанна:
  - points: 70.0
    comment: Проверено вручную.
