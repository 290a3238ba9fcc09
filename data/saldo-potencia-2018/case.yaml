format: 1
id: saldo-potencia-2018
kind: settlement
name: Saldo del Precio de Potencia 2018
summary:
  en: >-
    Buyers in the spot market bear part of the capacity cost of certain tendered contracts, when
    they use those contracts' surplus energy. In February 2018 CNEE answered thirteen questions from
    the market operator (AMM) on how to settle that charge, and listed the 57 contracts that bear it.
    The note prints no hourly data and no results, so we can test only its dates and references.
    We add up the list, and show the rules at work on a synthetic month.
  es: >-
    Los compradores del mercado de oportunidad pagan parte del costo de la potencia de ciertos
    contratos licitados cuando utilizan sus excedentes de energía. En febrero de 2018 la CNEE
    respondió trece consultas del Administrador del Mercado Mayorista (AMM) sobre cómo liquidar ese
    cargo y enumeró los 57 contratos afectos. La nota no trae datos horarios ni resultados, así que
    solo podemos verificar sus fechas y referencias. Sumamos el listado y mostramos las reglas con
    un mes sintético.
document:
  id: cnee-nota-2018-42
  reference: GTM-NotaS2018-42
  date: 2018-02-09
buyers: [EEGSA, DEOCSA, DEORSA]
start: 2018-01
end: 2018-01
example_seed: 1
