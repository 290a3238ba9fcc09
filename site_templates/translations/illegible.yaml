illegible.rest:
  en: The remaining checks of the family “{family}”
  es: Las demás verificaciones de la familia «{family}»
illegible.detail:
  en: This cannot be tested without a cell that is illegible.
  es: Esto no puede verificarse sin una celda que es ilegible.
illegible.rule:
  en: not tested, since the cell {cell} is illegible.
  es: sin comprobar, porque la celda {cell} es ilegible.
