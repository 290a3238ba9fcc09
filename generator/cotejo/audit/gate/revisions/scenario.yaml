- checks: scenario.optimal
  change: refined
  why:
    en: The solver's cost now carries the tolerance of its search.
    es: El costo del optimizador incluye ahora la tolerancia de su búsqueda.
