family.split: {en: Split among distributors, es: Distribución entre distribuidoras}

split.check.capacity:
  en: "{distributor}'s share of the OC and DCC capacity in {when:month}"
  es: Parte de {distributor} en la potencia OC y DCC de {when:month}
split.check.capacity_only:
  en: "{distributor}'s share of the SP capacity in {when:month}"
  es: Parte de {distributor} en la potencia SP de {when:month}
split.check.energy:
  en: "{distributor}'s share of the energy in {when:month}"
  es: Parte de {distributor} en la energía de {when:month}
split.check.cost:
  en: The distributors' monómicos average to the award's in {when:month}
  es: Los monómicos de las distribuidoras promedian el de la adjudicación en {when:month}
split.check.gap:
  en: Gap between the distributors' monómicos in {when:month}, against the least possible
  es: Diferencia entre los monómicos de las distribuidoras en {when:month}, frente a la mínima posible
split.check.equal:
  en: Gap between the distributors' monómicos over the whole period, against the least possible
  es: Diferencia entre los monómicos de las distribuidoras en todo el período, frente a la mínima posible
split.untested.capacity:
  en: Each distributor's share of the OC and DCC capacity
  es: Parte de cada distribuidora en la potencia OC y DCC
split.untested.capacity_only:
  en: Each distributor's share of the SP capacity
  es: Parte de cada distribuidora en la potencia SP
split.untested.energy:
  en: Each distributor's share of the energy
  es: Parte de cada distribuidora en la energía
split.untested.monomic:
  en: Equality of the distributors' monómicos
  es: Igualdad de los monómicos de las distribuidoras

split.awarded_energy: {en: Energy of the awarded contracts, es: Energía de los contratos adjudicados}
split.hourly_energy:
  en: Its share of each hour's energy, added up
  es: Suma de su parte en la energía de cada hora
split.possible_energy:
  en: What its share of each hour could add up to
  es: Lo que podría sumar su parte de cada hora
split.award_monomic: {en: The award's monómico in the month, es: Monómico de la adjudicación en el mes}
split.least_gap:
  en: Least gap that keeps every share
  es: Diferencia mínima que conserva todas las proporciones
split.official_gap: {en: Highest monómico less the lowest, es: Monómico mayor menos el menor}

split.detail.hourly:
  en: The figure is not the month's share of the energy, so it is held against the share of each hour.
  es: La cifra no corresponde a la proporción mensual de la energía, así que se compara con la proporción de cada hora.
split.detail.unknown:
  en: >-
    The figure is not the month's share of the energy, so it is held against the share of each hour.
    The hourly supply is not published: the range covers every supply that stays within the demand
    and adds up to the month's energy.
  es: >-
    La cifra no corresponde a la proporción mensual de la energía, así que se compara con la
    proporción de cada hora. El suministro horario no se publicó: el rango abarca todo suministro
    que no supere la demanda y sume la energía del mes.
split.detail.period_holds:
  en: >-
    The rule does not say that the monómicos must be equal in each month, and over the whole period
    they meet it. So this shows no fault.
  es: >-
    La regla no dice que los monómicos deban ser iguales en cada mes, y en todo el período sí la
    cumplen. Por eso esto no demuestra una falla.
split.detail.months_hold:
  en: >-
    The rule does not say that the monómicos must be equal over the whole period, and in each month
    they meet it. So this shows no fault.
  es: >-
    La regla no dice que los monómicos deban ser iguales en todo el período, y en cada mes sí la
    cumplen. Por eso esto no demuestra una falla.
split.detail.months_lacking:
  en: The monómicos may be equal over the whole period, and those of some months are not published.
  es: Los monómicos podrían ser iguales en todo el período, y los de algunos meses no se publicaron.
split.detail.unpublished:
  en: Our more equal split rests on inputs that are not published, so it shows no fault.
  es: Nuestra distribución, más pareja, se basa en datos no publicados, así que no demuestra una falla.
split.detail.steady:
  en: >-
    Our more equal split may change a distributor's MW from month to month, which these contracts
    may not allow. So it shows no fault.
  es: >-
    Nuestra distribución, más pareja, puede cambiar la potencia de una distribuidora de un mes a
    otro, algo que estos contratos quizá no permitan. Por eso no demuestra una falla.
split.detail.beyond:
  en: >-
    The shares cannot be kept unless a distributor takes energy beyond its MW of a contract. The
    rule does not say what is done then, so our more equal split shows no fault.
  es: >-
    Las proporciones solo se conservan si una distribuidora toma energía por encima de su potencia
    en un contrato. La regla no dice qué se hace en ese caso, así que nuestra distribución, más
    pareja, no demuestra una falla.

split.assumed.optimum:
  en: The case states no official award, so the least-cost one is split.
  es: El caso no indica una adjudicación oficial, así que se distribuye la de menor costo.
split.assumed.mw:
  en: >-
    Not every winner's MW are published month by month. The case's inferred ones are taken, and
    where it has none, the cheapest that the winners allow.
  es: >-
    No se publicó la potencia mensual de todas las ofertas adjudicadas. Se toma la que infiere el
    caso y, donde no la hay, la de menor costo que esas ofertas permiten.
split.assumed.dispatch:
  en: "Some offers could swap energy at equal prices, and one such dispatch is taken: {offers}."
  es: "Algunas ofertas podrían intercambiar energía a igual precio, y se toma uno de esos despachos: {offers}."

split.item.capacity: {en: OC and DCC, es: OC y DCC}
split.item.capacity_only: {en: SP, es: SP}
split.item.energy: {en: Energy, es: Energía}
split.item.monomic: {en: Monómico, es: Monómico}
split.part.title: {en: "The split, worked out again", es: "La distribución, calculada de nuevo"}
split.part.intro:
  en: >-
    The contracts are divided so that each distributor keeps the share of capacity and of energy
    that it asked for, and all pay the same monómico as nearly as possible.
  es: >-
    Los contratos se reparten de modo que cada distribuidora conserve la proporción de potencia y de
    energía que solicitó y todas paguen, en lo posible, el mismo monómico.
split.part.capacity_kept:
  en: "Within rounding, the share requested holds in {kept} of the {figures} official figures of capacity."
  es: "Dentro del redondeo, la proporción solicitada se cumple en {kept} de las {figures} cifras oficiales de potencia."
split.part.energy_kept:
  en: The shares of energy are kept.
  es: Se conservan las proporciones de energía.
split.part.energy_hourly:
  en: >-
    The shares of energy are kept hour by hour. By the month they differ from those requested by up
    to {points:.2f} percentage points.
  es: >-
    Las proporciones de energía se conservan hora por hora. Por mes difieren de las solicitadas
    hasta en {points:.2f} puntos porcentuales.
split.part.energy_may:
  en: >-
    The monthly shares of energy differ from those requested by up to {points:.2f} percentage
    points, which sharing each hour by the distributors' own curves can explain.
  es: >-
    Las proporciones mensuales de energía difieren de las solicitadas hasta en {points:.2f} puntos
    porcentuales, lo que puede explicarse si cada hora se repartió según las curvas de las
    distribuidoras.
split.part.equal:
  en: Over the whole period the distributors pay the same price, within rounding.
  es: En todo el período las distribuidoras pagan el mismo precio, dentro del redondeo.
split.part.widest:
  en: The widest monthly gap between the official monómicos is US${gap:,.1f} per MWh, in {when:month}.
  es: La mayor diferencia mensual entre los monómicos oficiales es de US${gap:,.1f} por MWh, en {when:month}.
split.part.no_gap:
  en: Our own split gives all the distributors the same monómico in every month.
  es: Nuestra distribución da a todas las distribuidoras el mismo monómico en todos los meses.
split.part.our_gap:
  en: In our own split the monómicos are at most US${gap:,.2f} per MWh apart in any month.
  es: En nuestra distribución los monómicos difieren como máximo en US${gap:,.2f} por MWh en un mes.
split.part.beyond:
  en: To keep the shares, {mwh:,.0f} MWh go to a distributor beyond the MW that it holds of a contract.
  es: Para conservar las proporciones, {mwh:,.0f} MWh se asignan a una distribuidora por encima de su potencia en un contrato.
split.part.inferred:
  en: >-
    Our split rests on inputs that are inferred or assumed. It shows what the rule can give, and is
    no evidence against an official split.
  es: >-
    Nuestra distribución se basa en datos inferidos o supuestos. Muestra lo que la regla puede dar y
    no es un indicio contra una distribución oficial.
split.part.chart:
  en: Each distributor's monómico by month
  es: Monómico mensual de cada distribuidora
split.part.official: {en: "{distributor}, official", es: "{distributor}, oficial"}
split.part.ours: {en: "{distributor}, our split", es: "{distributor}, nuestra distribución"}
split.part.common: {en: "Our split (mean)", es: "Nuestra distribución (promedio)"}
split.part.month: {en: Month, es: Mes}
split.part.distributor: {en: Distributor, es: Distribuidora}
split.part.table:
  en: The split by month, official and ours
  es: La distribución por mes, oficial y nuestra
split.part.table.source:
  en: A dash stands for a figure that is not published. The monómicos leave out the SP contracts.
  es: Un guion indica una cifra no publicada. Los monómicos no incluyen los contratos SP.
split.part.first_months:
  en: Only the first {count} months are shown.
  es: Solo se muestran los primeros {count} meses.
split.part.checks: {en: How the official split compares, es: Comparación de la distribución oficial}
