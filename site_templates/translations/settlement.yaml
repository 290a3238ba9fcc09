family.settlement: {en: Contracts and their settlement, es: Contratos y su liquidación}

settlement.quantity.epla: {en: Energy produced (EPLA), es: Energía producida (EPLA)}
settlement.quantity.dcla: {en: Demand left to cover (DCLA), es: Demanda por cubrir (DCLA)}
settlement.quantity.eexla: {en: Surplus energy (EEXLA), es: Excedente de energía (EEXLA)}
settlement.quantity.eula: {en: Energy used by spot buyers (EULA), es: Energía utilizada en el mercado de oportunidad (EULA)}
settlement.quantity.pecla: {en: Energy price (PECLA), es: Precio de la energía (PECLA)}
settlement.quantity.spla: {en: Capacity-price balance (SPLA), es: Saldo del precio de potencia (SPLA)}
settlement.quantity.cspla: {en: Charge to spot buyers (CSPLA), es: Cargo a los compradores de oportunidad (CSPLA)}
settlement.criterion.cnee: {en: "CNEE's criterion", es: Criterio de la CNEE}
settlement.criterion.by_contract: {en: 2.6 (rejected), es: 2.6 (rechazado)}
settlement.criterion.by_contract_if_any: {en: 2.6 with 2.7 (rejected), es: 2.6 con 2.7 (rechazados)}

settlement.total.capacity: {en: The capacity of all listed contracts, es: La potencia de todos los contratos del listado}
settlement.total.payment:
  en: A month's capacity payments under all listed contracts
  es: El pago mensual por potencia de todos los contratos del listado
settlement.total.detail:
  en: >-
    This is our own sum over the list's rows ({count}). The list prints no total, so nothing shows
    whether the scan lost a row.
  es: >-
    Esta suma de las filas del listado ({count}) es nuestra. El listado no imprime ningún total, así
    que nada indica si el escaneo perdió alguna fila.
settlement.untested:
  en: The text prints no official value to compare ours with.
  es: El texto no trae ningún valor oficial con el cual comparar el nuestro.
settlement.result: {en: "{quantity}: {who}, {when:month}", es: "{quantity}: {who}, {when:month}"}
settlement.no_hours:
  en: The case lacks the hourly tables that this result needs.
  es: Al caso le faltan las tablas horarias que este resultado necesita.
settlement.no_price:
  en: The case lacks this contract's energy price.
  es: Al caso le falta el precio de energía de este contrato.
settlement.summed:
  en: Settled hour by hour from the case's tables, and added up over the month.
  es: Se liquida hora por hora con las tablas del caso y se suma el mes.
settlement.rounded:
  en: >-
    The hourly values, as they stand, do not give this figure. Values that round to them do, within
    the range shown.
  es: >-
    Los valores horarios, tal como están, no dan esta cifra. Sí la dan valores que se redondean a
    ellos, dentro del rango que se muestra.
settlement.rests_on:
  en: "It rests on our assumptions. {readings}"
  es: "Depende de supuestos nuestros. {readings}"

settlement.assumed.term_market:
  en: >-
    The contracts' energy in the term market is not given, so we cap each hour's EPLA at the
    contract's capacity.
  es: >-
    No se cuenta con la energía de los contratos en el Mercado a Término, así que acotamos el EPLA de
    cada hora a la potencia del contrato.
settlement.assumed.plants:
  en: >-
    Where a seller has several listed plants, we share each plant's energy among that plant's
    contracts alone.
  es: >-
    Cuando un vendedor tiene varias centrales en el listado, repartimos la energía de cada central
    solo entre los contratos de esa central.
settlement.assumed.blocks:
  en: >-
    The note works out the surplus by distributor, and its list names tariff blocks. We pool each
    distributor's blocks.
  es: >-
    La nota calcula el excedente por distribuidora y su listado nombra bloques tarifarios. Sumamos
    los bloques de cada distribuidora.
settlement.assumed.all_used:
  en: >-
    The note gives no formula for EULA or CSPLA. We take spot buyers to use the whole surplus, and to
    bear each hour's balance in the ratio of EULA to EPLA.
  es: >-
    La nota no da las fórmulas del EULA ni del CSPLA. Suponemos que los compradores de oportunidad
    utilizan todo el excedente y que pagan el saldo de cada hora en la proporción del EULA al EPLA.
settlement.assumed.purchases:
  en: >-
    The note gives no formula for EULA or CSPLA. We take spot buyers to use the surplus up to what
    they bought in that hour, to bear the hour's balance in the ratio of EULA to EPLA, and to share
    both as they share the purchases.
  es: >-
    La nota no da las fórmulas del EULA ni del CSPLA. Suponemos que los compradores de oportunidad
    utilizan el excedente hasta el total de sus compras en esa hora, que pagan el saldo de la hora en
    la proporción del EULA al EPLA y que se reparten ambos según sus compras.
settlement.assumed.balance:
  en: >-
    The note names the prices in SPLA and gives no formula. We take the month's capacity payment,
    spread evenly over its hours, less what the energy saves where the spot price at its node is
    above PECLA, and never below zero. The official formula may give very different amounts.
  es: >-
    La nota nombra los precios del SPLA, pero no da su fórmula. Tomamos el pago mensual por potencia,
    repartido por igual entre sus horas, menos lo que ahorra la energía cuando el precio de
    oportunidad en su nodo supera el PECLA, y nunca menos de cero. La fórmula oficial podría dar
    montos muy distintos.

settlement.synthetic:
  en: >-
    Synthetic month. The contracts are the case's own. Every hourly value, the spot buyers and the
    option prices that the case lacks are invented, from seed {seed}. These results say nothing of
    what anyone produced or paid, and count in no verdict or total.
  es: >-
    Mes sintético. Los contratos son los del caso. Todos los valores horarios, los compradores de
    oportunidad y los precios de opción que le faltan al caso son inventados, a partir de la semilla {seed}.
    Estos resultados no dicen nada de lo que alguien produjo o pagó, y no cuentan en ningún veredicto
    ni total.
settlement.marked: {en: "{title} (synthetic)", es: "{title} (datos sintéticos)"}
settlement.invented:
  en: The hourly data are invented, as are the option prices that the case lacks.
  es: Los datos horarios son inventados, igual que los precios de opción que le faltan al caso.
settlement.starred:
  en: A quantity marked * rests on our assumptions.
  es: Las cantidades marcadas con * dependen de supuestos nuestros.

settlement.key.capacity:
  en: {one: "in one contract", other: "in {count} contracts, by our sum"}
  es: {one: "en un contrato", other: "en {count} contratos, según nuestra suma"}
settlement.key.price: {en: "mean capacity price, by our sum", es: "precio medio de la potencia, según nuestro cálculo"}
settlement.key.payment: {en: "a month for capacity, by our sum", es: "al mes por potencia, según nuestra suma"}
settlement.list.title: {en: The contracts added up, es: Totales de los contratos}
settlement.list.summary:
  en: >-
    The listed contracts ({count}) come to {mw} MW. At their prices, capacity costs US${usd} a month, or
    {price} US$/kW-month on average. These sums are ours, not official figures.
  es: >-
    Los contratos del listado ({count}) suman {mw} MW. A sus precios, la potencia cuesta US${usd} al
    mes, o {price} US$/kW-mes en promedio. Estas sumas son nuestras; no son cifras oficiales.
settlement.list.ours: {en: Our sums of the listed contracts., es: Elaboración propia a partir del listado de contratos.}
settlement.list.capacity: {en: Capacity by plant and distributor, es: Potencia por central y distribuidora}
settlement.list.payments: {en: Monthly capacity payments by plant, es: Pago mensual por potencia de cada central}
settlement.list.millions: {en: US$ million a month, es: Millones de US$ al mes}
settlement.list.by.plant: {en: Totals by plant, es: Totales por central}
settlement.list.by.seller: {en: Totals by generator, es: Totales por generador}
settlement.list.by.distributor: {en: Totals by distributor, es: Totales por distribuidora}
settlement.list.by.block: {en: Totals by distributor and tariff block, es: Totales por distribuidora y bloque tarifario}
settlement.list.no_block: {en: no block named, es: sin bloque indicado}
settlement.head.plant: {en: Plant, es: Central}
settlement.head.seller: {en: Generator, es: Generador}
settlement.head.distributor: {en: Distributor, es: Distribuidora}
settlement.head.block: {en: Buyer, es: Comprador}
settlement.head.contract: {en: Contract, es: Contrato}
settlement.head.buyer: {en: Spot buyer, es: Comprador de oportunidad}
settlement.head.criterion: {en: Criterion, es: Criterio}
settlement.head.contracts: {en: Contracts, es: Contratos}
settlement.head.kw: {en: Capacity (kW), es: Potencia (kW)}
settlement.head.payment: {en: Payment (US$ a month), es: Pago (US$ al mes)}
settlement.head.price: {en: Mean price (US$/kW-month), es: Precio medio (US$/kW-mes)}
settlement.head.total: {en: Total, es: Total}
settlement.head.share: {en: Share, es: Proporción}
settlement.head.change: {en: "{quantity}: change", es: "{quantity}: variación"}

settlement.part.title: {en: The settlement, es: La liquidación}
settlement.part.month: {en: "{title}, {when:month}", es: "{title}, {when:month}"}
settlement.part.latest:
  en: The tables and charts show the last month. The command cotejo settle gives every month.
  es: Las tablas y las gráficas muestran el último mes. El comando cotejo settle da todos los meses.
settlement.part.summary:
  en: >-
    In this month the contracts produce {epla} MWh. Under CNEE's criterion, {eexla} MWh of it is surplus to the
    demand that other contracts leave. Criterion 2.6 would make that {by_contract} MWh, and 2.6 with
    2.7 would make it {if_any} MWh.
  es: >-
    En este mes los contratos producen {epla} MWh. Con el criterio de la CNEE, {eexla} MWh exceden la demanda que
    dejan los otros contratos. Con el criterio 2.6 el excedente sería de {by_contract} MWh, y con el
    2.6 y el 2.7, de {if_any} MWh.
settlement.part.why:
  en: >-
    As we read them, the rejected criteria never give a distributor less surplus than CNEE's. They work
    contract by contract, so one plant's shortfall no longer offsets another's surplus. CNEE's
    criterion nets them first, and then shares the surplus by capacity, even with a plant that stood
    idle.
  es: >-
    Según los leemos, los criterios rechazados nunca dan a una distribuidora menos excedente que el
    de la CNEE. Operan
    contrato por contrato, de modo que el faltante de una central ya no compensa el excedente de
    otra. El criterio de la CNEE los compensa primero y luego reparte el excedente según la potencia,
    incluso a una central que no generó.
settlement.part.criteria: {en: The three criteria compared, es: Los tres criterios comparados}
settlement.part.day: {en: Surplus by hour of the day, es: Excedente por hora del día}
settlement.part.day.about:
  en: Mean over the month, for all distributors together
  es: Promedio del mes, para todas las distribuidoras juntas
settlement.part.plants: {en: Surplus assigned to each plant, es: Excedente asignado a cada central}
settlement.part.by.distributor: {en: Results by distributor, es: Resultados por distribuidora}
settlement.part.by.contract: {en: Results by contract, es: Resultados por contrato}
settlement.part.by.buyer: {en: Who bears the charge, es: Quién paga el cargo}
settlement.part.by.month: {en: Results by month, es: Resultados por mes}
settlement.part.spot_share:
  en: The share is the part of an hour's balance that spot buyers bear, averaged over the month.
  es: La proporción es la parte del saldo de cada hora que pagan los compradores de oportunidad, en promedio del mes.
settlement.part.assumptions: {en: What we assume, es: Lo que suponemos}
settlement.part.affects: {en: "{text} This affects {quantities}.", es: "{text} Afecta a {quantities}."}

report.table.listed_contracts: {en: Listed contracts, es: Listado de contratos}
report.table.option_prices: {en: Prices of the purchase options, es: Precios de opción de compra}
report.table.settled: {en: Official results, es: Resultados oficiales}
report.column.kw: {en: Capacity, es: Potencia}
