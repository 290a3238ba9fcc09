draft.notice:
  en: >-
    Draft. These results have not been accepted: they were never reviewed, or changed since their
    review, or hold a discrepancy with no explanation or a correction with no evidence. Do not cite
    them.
  es: >-
    Borrador. Estos resultados no han sido aceptados: no se han revisado, cambiaron desde su
    revisión, o contienen una discrepancia sin explicación o una corrección sin evidencia. No los
    cite.
draft.mark: {en: "Draft: results not accepted", es: "Borrador: resultados no aceptados"}
draft.name: {en: "{name} (draft)", es: "{name} (borrador)"}
draft.column: {en: Draft, es: Borrador}
draft.across:
  en: >-
    Draft. The results of {names} have not been accepted. Do not cite them, nor the totals that
    include them.
  es: >-
    Borrador. Los resultados de {names} no han sido aceptados. No los cite, ni tampoco los totales
    que los incluyen.

retired.section: {en: Retired checks, es: Verificaciones retiradas}
retired.withdrawn: {en: "Withdrawn: {checks}", es: "Retirada: {checks}"}
retired.replaced: {en: "Replaced: {checks}", es: "Sustituida: {checks}"}
retired.no_successor:
  en: Its place is taken by {patterns}, of which this case has none.
  es: La sustituye {patterns}, de lo cual este caso no tiene ninguna verificación.
