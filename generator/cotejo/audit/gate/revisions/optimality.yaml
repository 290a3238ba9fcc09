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
