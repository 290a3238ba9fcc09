- checks: constraints.energy_within_mw.*.total
  change: retired
  replaced_by: [constraints.must_take.*]
  why:
    en: Only an option's energy is bound by its MW, unless the tender says so of other contracts.
    es: Solo la energía de una opción está limitada por su potencia, salvo que la licitación lo diga de otros contratos.
- checks: constraints.steady_mw.*
  change: retired
  why:
    en: A default, and no text, said that the MW stay the same.
    es: Que la potencia se mantenga lo decía un valor por defecto, y ningún texto.
- checks: constraints.*
  change: corrected
  was: [discrepancy]
  now: [unverifiable]
  why:
    en: The failure needed a default of ours, or months in which the offer may not have stood.
    es: El incumplimiento dependía de un valor por defecto nuestro, o de meses en que la oferta pudo no estar disponible.
- checks: constraints.*
  change: corrected
  was: [consistent]
  now: [reproduced]
  why:
    en: All that may count towards the cap is within it, so what is unpublished cannot matter.
    es: Todo lo que puede contar para el tope cabe en él, así que lo no publicado no puede influir.
- checks: constraints.limit.*
  change: refined
  why:
    en: The sum now allows for each offer whose award the record leaves open.
    es: La suma considera ahora cada oferta cuya adjudicación queda abierta en lo publicado.
