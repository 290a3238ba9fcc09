- checks: optimality.cost
  change: corrected
  was: [reproduced]
  now: [consistent, unverifiable, discrepancy]
  why:
    en: >-
      The award passed as the cheapest although a figure that decides it was illegible, inferred
      or left unread. It is now held against every value that the record allows.
    es: >-
      La adjudicación pasaba por la más barata aunque una cifra decisiva era ilegible, inferida o
      no se leía. Ahora se coteja con todos los valores que admite lo publicado.
- checks: optimality.feasible
  change: corrected
  was: [reproduced]
  now: [null]
  why: &unsolved
    en: >-
      The tender was solved with an illegible figure read as none. It is no longer solved without
      that figure, which `optimality.cost` names.
    es: >-
      La licitación se resolvía tomando una cifra ilegible por inexistente. Ya no se resuelve sin
      esa cifra, que `optimality.cost` indica.
- checks: optimality.mean_mw.*
  change: corrected
  was: [reproduced]
  now: [null]
  why: *unsolved
