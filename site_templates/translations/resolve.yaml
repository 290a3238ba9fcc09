family.resolve: {en: Award solved again, es: Nuevo cálculo de la adjudicación}

resolve.run.printed: {en: From the printed bids alone, es: Solo con las ofertas impresas}
resolve.run.inferred:
  en: With inferred availability and profiles
  es: Con disponibilidad y perfiles inferidos
resolve.title: {en: "{run}: {what}", es: "{run}: {what}"}
resolve.what.winners:
  en: offers that win or lose as they did officially
  es: ofertas que ganan o pierden igual que en el resultado oficial
resolve.what.mean_mw:
  en: winners that get their official mean MW
  es: ofertas adjudicadas que reciben su potencia media oficial
resolve.what.monthly_mw:
  en: monthly MW figures that come out as printed
  es: cifras mensuales de potencia que resultan como se imprimieron
resolve.what.energy:
  en: energy figures that come out as printed
  es: cifras de energía que resultan como se imprimieron
resolve.what.indicators:
  en: monómicos, plant factors and averages that come out as printed
  es: monómicos, factores de planta y promedios que resultan como se imprimieron
resolve.what.limits:
  en: offers whose inferred input respects their printed limits
  es: ofertas cuyos datos inferidos respetan sus límites impresos
resolve.what.cost:
  en: the official award costs no more than the optimum
  es: la adjudicación oficial no cuesta más que la óptima
resolve.offer_mean_mw:
  en: Mean MW of offer {offer}, solved again with inferred availability and profiles
  es: Potencia media de la oferta {offer}, al volver a resolver con disponibilidad y perfiles inferidos
resolve.compared: {en: Number compared, es: Cantidad comparada}
resolve.agreeing: {en: Number that agree, es: Cantidad que coincide}
resolve.solved_mw: {en: Mean MW in the optimum, es: Potencia media en el óptimo}
resolve.least_cost: {en: Least total cost, es: Costo total mínimo}
resolve.official_cost:
  en: Total cost of the official award
  es: Costo total de la adjudicación oficial
resolve.differs:
  en: The run rests on inputs that are not published, so a difference shows no fault in the award.
  es: El cálculo se basa en datos no publicados, así que una diferencia no demuestra una falla en la adjudicación.
resolve.differs_on:
  en: It differs on {offers}. The run rests on inputs that are not published, so this shows no fault in the award.
  es: Difiere en {offers}. El cálculo se basa en datos no publicados, así que no demuestra una falla en la adjudicación.
resolve.tied:
  en:
    one: One result differs between awards of equal cost, and is left open.
    other: "{count} results differ between awards of equal cost, and are left open."
  es:
    one: Un resultado varía entre adjudicaciones de igual costo y queda sin determinar.
    other: "{count} resultados varían entre adjudicaciones de igual costo y quedan sin determinar."
resolve.infeasible:
  en: Under this run's inputs no award meets the requirements.
  es: Con los datos de este cálculo ninguna adjudicación cumple los requerimientos.
resolve.not_allowed:
  en: The inferred input does not allow the official MW, so they have no cost under it.
  es: Los datos inferidos no admiten la potencia oficial, así que no puede calcularse su costo.
resolve.loses:
  en: Offer {offer} loses under any availability
  es: La oferta {offer} pierde con cualquier disponibilidad
resolve.loses.mw: {en: MW in any least-cost award, es: Potencia en toda adjudicación de costo mínimo}
resolve.loses.proof:
  en: >-
    “{virtual}” is cheaper in all that this offer sells, and can take its place in every
    requirement. Any award that included the offer would cost less with that swap, whatever its
    months and its MW.
  es: >-
    «{virtual}» es más barato en todo lo que vende esta oferta y puede sustituirla en todos los
    requerimientos. Toda adjudicación que la incluyera costaría menos con ese cambio, sean cuales
    sean sus meses y su potencia.
resolve.loses.proviso:
  en: >-
    {proof} This assumes that its energy in no hour exceeds its MW. Its profile is not published, and
    no stated rule bounds it.
  es: >-
    {proof} Se supone que en ninguna hora su energía supera su potencia. Su perfil no se publicó y
    ninguna regla expresa lo acota.
resolve.loses.no_bid:
  en: "{proof} The record has no final bid for it, so this holds at the prices that the report quotes."
  es: "{proof} No consta su oferta final, así que esto vale para los precios que cita el informe."

resolve.part.title: {en: "The award, solved again", es: "La adjudicación, resuelta de nuevo"}
resolve.part.intro:
  en: >-
    The report prints the bids, but not every input of its model. So we cannot reproduce the award.
    We can see how far the printed figures lead, and whether some input makes the official award
    the cheapest.
  es: >-
    El informe imprime las ofertas, pero no todos los datos de su modelo, así que no podemos
    reproducir la adjudicación. Sí podemos ver hasta dónde llevan las cifras impresas y si existen
    datos con los que la adjudicación oficial sea la de menor costo.
resolve.part.assumptions: {en: "This run takes the following:", es: "Este cálculo parte de lo siguiente:"}
resolve.part.counts:
  en: In a row without a unit, the first number is how many were compared, and the second how many agree.
  es: En las filas sin unidad, el primer número indica cuántas se compararon y el segundo, cuántas coinciden.
resolve.part.same_winners:
  en: It picks the same winners as the report.
  es: Elige las mismas ofertas que el informe.
resolve.part.other_winners:
  en:
    one: It departs from the report on whether offer {offers} wins.
    other: It departs from the report on whether offers {offers} win.
  es:
    one: El resultado de la oferta {offers} (ganar o perder) difiere del oficial.
    other: El resultado de las ofertas {offers} (ganar o perder) difiere del oficial.
resolve.part.distance:
  en: Added over the offers, its mean MW are {mw} MW away from the official ones.
  es: Sumadas todas las ofertas, sus potencias medias distan {mw} MW de las oficiales.
resolve.part.no_fault:
  en: >-
    A difference here is no evidence against the award: it shows how much the unpublished inputs
    matter.
  es: >-
    Una diferencia aquí no es un indicio contra la adjudicación: muestra cuánto pesan los datos no
    publicados.
resolve.part.found:
  en: >-
    Under the input and the assumptions listed below, the official award is the optimum, and every figure compared comes out as
    printed. The input was worked back from that outcome, so this shows that the award can be the
    cheapest, not that it was.
  es: >-
    Con los datos y los supuestos que se detallan abajo, la adjudicación oficial es la óptima y todas las cifras comparadas resultan como
    se imprimieron. Los datos se dedujeron de ese resultado, así que esto muestra que la
    adjudicación puede ser la de menor costo, no que lo haya sido.
resolve.part.not_found:
  en: >-
    This input does not establish the official award as the optimum. Another might, so that is
    unverifiable and no discrepancy.
  es: >-
    Estos datos no establecen que la adjudicación oficial sea la óptima. Otros podrían hacerlo, así
    que no es verificable y no constituye una discrepancia.
resolve.part.optimum: {en: cost of the optimum, es: costo del óptimo}
resolve.part.official_cost: {en: cost of the official award, es: costo de la adjudicación oficial}
resolve.part.gap: {en: difference, es: diferencia}
resolve.part.costs:
  en: Both costs include what the virtual offers would be paid.
  es: Ambos costos incluyen lo que se pagaría a los oferentes virtuales.
resolve.part.checks: {en: How the run compares, es: Comparación del cálculo}
resolve.part.chart:
  en: Mean MW of each offer, official and solved again
  es: Potencia media de cada oferta, oficial y recalculada
resolve.part.official: {en: Official, es: Oficial}
resolve.part.offer: {en: Offer, es: Oferta}
resolve.part.hours: {en: Hours, es: Horas}
resolve.part.mean: {en: Mean, es: Media}
resolve.part.by_month:
  en: MW by offer and month, official and solved again
  es: Potencia por oferta y mes, oficial y recalculada (MW)
resolve.part.by_month.source:
  en: >-
    The official means are printed. The official MW by month are marked where they are inferred
    from those means and the monthly totals.
  es: >-
    Las medias oficiales están impresas. La potencia mensual oficial se señala cuando se infiere de
    esas medias y de los totales mensuales.
resolve.part.availability:
  en: "Inferred input: most MW on offer in each month"
  es: "Datos inferidos: potencia máxima ofertada en cada mes, en MW"
resolve.part.profiles:
  en: "Inferred input: hourly profiles at the maximum, in MW"
  es: "Datos inferidos: perfiles horarios a potencia máxima, en MW"
resolve.part.profiles.source:
  en: An offer that is not listed can deliver its full MW in every hour.
  es: Una oferta que no figura puede entregar toda su potencia en todas las horas.
resolve.part.first_year:
  en: The tables by month show the first {count} months.
  es: Las tablas mensuales muestran los primeros {count} meses.
resolve.part.losers: {en: Offers dearer than a virtual offer, es: Ofertas más caras que un oferente virtual}
resolve.part.losers.intro:
  en: >-
    An offer that is dearer than a virtual offer in both capacity and energy loses under any
    availability: handing its share to the virtual offer meets the same requirements for less. For a
    DCC or EG offer whose profile is not published, we assume that the profile stays within its MW.
  es: >-
    Una oferta más cara que un oferente virtual tanto en potencia como en energía pierde con
    cualquier disponibilidad: ceder su parte al oferente virtual cumple los mismos requerimientos a
    menor costo. Si el perfil de una oferta DCC o EG no se publicó, suponemos que no supera su
    potencia.
