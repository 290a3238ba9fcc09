family.admission:
  en: Admission of offers
  es: Admisión de ofertas
report.table.admission_rules:
  en: The figures in the rules of admission
  es: Las cifras de las reglas de admisión
report.table.hourly_bands:
  en: Hourly bands
  es: Bandas horarias
report.table.guarantees:
  en: Bid guarantees
  es: Garantías de sostenimiento de la oferta

admission.status.admitted:
  en: admitted
  es: admitida
admission.status.rejected:
  en: rejected
  es: rechazada
admission.status.to_clarify:
  en: to clarify
  es: requiere aclaración
admission.status.incomplete:
  en: not fully tested
  es: comprobada solo en parte
admission.synthetic:
  en: These offers are synthetic.
  es: Estas ofertas son sintéticas.
admission.cited:
  en: "Section {section}: {finding}"
  es: "Numeral {section}: {finding}"
admission.cited_with_assumed_bands:
  en: "Section {section}, with the hourly bands that we assume: {finding}"
  es: "Numeral {section}, con las bandas horarias que suponemos: {finding}"
admission.and:
  en: "{first} {second}"
  es: "{first} {second}"
admission.rounding:
  en: rounding of the 24 hourly values
  es: redondeo de los 24 valores horarios

admission.rule.energy_tables:
  en: tables of monthly and hourly energy
  es: tablas de energía mensual y horaria
admission.rule.term:
  en: term of supply
  es: plazo de suministro
admission.rule.renewable_months:
  en: renewable months
  es: meses con recurso renovable
admission.rule.guarantee:
  en: amount of the bid guarantee
  es: monto de la garantía de sostenimiento
admission.rule.guarantee_months:
  en: validity of the bid guarantee
  es: vigencia de la garantía de sostenimiento
admission.rule.guarantee_form:
  en: form of the bid guarantee
  es: forma de la garantía de sostenimiento
admission.rule.annual_load_factor:
  en: annual load factor
  es: factor de carga anual
admission.rule.monthly_load_factor:
  en: monthly load factor
  es: factor de carga mensual
admission.rule.hourly_max:
  en: hourly energy within the maximum MW
  es: energía horaria dentro de la potencia máxima
admission.rule.peak_band:
  en: full output in the peak band
  es: plena potencia en la banda de punta
admission.rule.intermediate_band:
  en: share of the intermediate band
  es: proporción de la banda intermedia
admission.rule.valley_band:
  en: share of the valley band
  es: proporción de la banda de valle
admission.rule.fuel_in_peak:
  en: fuel only in the peak band
  es: combustible solo en la banda de punta
admission.rule.fuel_share:
  en: non-renewable share
  es: proporción no renovable
admission.rule.full_output:
  en: full output in every hour
  es: plena potencia en todas las horas
admission.rule.coherent_energy:
  en: monthly energy against hourly energy
  es: energía mensual frente a la horaria

admission.lacking:
  en: not tested ({rule}), since the case lacks {what}.
  es: sin comprobar ({rule}), porque al caso le falta {what}.
admission.lacking.monthly_energy:
  en: the table of monthly energies
  es: la tabla de energías mensuales
admission.lacking.profiles:
  en: the table of hourly profiles
  es: la tabla de perfiles horarios
admission.lacking.guarantees:
  en: the table of guarantees
  es: la tabla de garantías
admission.lacking.hourly_bands:
  en: the table of hourly bands
  es: la tabla de bandas horarias
admission.lacking.dates:
  en: the day of submission or of expiry
  es: la fecha de presentación o de vencimiento
admission.lacking.form:
  en: the guarantee's form
  es: la forma de la garantía

admission.entry.contract:
  en: its type of contract
  es: su tipo de contrato
admission.entry.fuel:
  en: its fuel
  es: su combustible
admission.entry.resource:
  en: its renewable resource
  es: su recurso renovable
admission.entry.max_mw:
  en: its maximum MW
  es: su potencia máxima
admission.entry.monthly_energy:
  en: monthly energy
  es: la energía mensual
admission.entry.profiles:
  en: energy for all 24 hours
  es: la energía de las 24 horas

admission.fault.stated:
  en: the offer does not state {entries}.
  es: la oferta no indica {entries}.
admission.fault.contract:
  en: the contract {chosen} is not open to this technology, which may choose among {allowed}.
  es: >-
    el contrato {chosen} no está disponible para esta tecnología, que puede elegir entre {allowed}.
admission.fault.fuel:
  en: "{chosen} is not among the fuels that the tender accepts."
  es: "{chosen} no figura entre los combustibles que acepta la licitación."
admission.fault.start:
  en: supply starts in {chosen:month}; the starts allowed are {allowed:month}.
  es: el suministro inicia en {chosen:month}; los inicios permitidos son {allowed:month}.
admission.fault.end:
  en: supply ends in {chosen:month}; the ends allowed are {allowed:month}.
  es: el suministro termina en {chosen:month}; los vencimientos permitidos son {allowed:month}.
admission.fault.distance:
  en: the offer does not state the distance from port to plant.
  es: la oferta no indica la distancia entre el puerto y la central.
admission.fault.mw_decimals:
  en: "{figure} MW has more than {count} decimals."
  es: "{figure} MW tiene más de {count} decimales."
admission.fault.energy_decimals:
  en: "{figure} MWh has more than {count} decimals."
  es: "{figure} MWh tiene más de {count} decimales."
admission.fault.energy_tables:
  en: the offer gives no {table} for {month:month}.
  es: la oferta no indica {table} para {month:month}.
admission.fault.no_energy_tables:
  en: >-
    a non-renewable plant guarantees its maximum MW in every hour, and may file no table of energy.
  es: >-
    una planta no renovable garantiza su potencia máxima en todas las horas y no debe llenar las
    tablas de energía.
admission.fault.guarantee:
  en: the offer has no bid guarantee.
  es: la oferta no tiene garantía de sostenimiento.
admission.fault.guarantee_form:
  en: the guarantee is not in a form that the tender accepts.
  es: la garantía no se constituyó en una forma que acepte la licitación.
admission.fault.fuel_in_peak:
  en: the offer burns fuel outside the peak band, at {hours}.
  es: la oferta usa combustible fuera de la banda de punta, a las {hours}.

admission.found.term:
  en: supply lasts {value:.0f} months, and must last {constant} years.
  es: el suministro dura {value:.0f} meses y debe durar {constant} años.
admission.found.renewable_months:
  en: "renewable months in a year: {value:.0f}, against a minimum of {constant}."
  es: "meses del año con recurso renovable: {value:.0f}, frente a un mínimo de {constant}."
admission.found.guarantee:
  en: the guarantee is worth US${value:,.2f}, and the maximum MW require US${bound:,.2f}.
  es: la garantía equivale a US${value:,.2f} y la potencia máxima exige US${bound:,.2f}.
admission.found.guarantee_months:
  en: "whole months in force from submission: {value:.0f}, against the {constant} required."
  es: >-
    meses completos de vigencia desde la presentación: {value:.0f}, frente a los {constant}
    exigidos.
admission.found.annual_load_factor:
  en: >-
    seasonal year {year} has {value:,.2f} MWh, and {constant}% of full output is {bound:,.2f} MWh.
  es: >-
    el año estacional {year} tiene {value:,.2f} MWh, y el {constant}% de la energía a plena potencia
    es {bound:,.2f} MWh.
admission.found.monthly_load_factor:
  en: >-
    {month:month}, the lowest month, has {value:,.2f} MWh, and {constant}% of full output is
    {bound:,.2f} MWh.
  es: >-
    {month:month}, el mes más bajo, tiene {value:,.2f} MWh, y el {constant}% de la energía a plena
    potencia es {bound:,.2f} MWh.
admission.found.hourly_max:
  en: >-
    the highest hour has {value:,.2f} MWh, in {month:month}, against a maximum of {bound:,.2f} MW.
  es: >-
    la hora más alta tiene {value:,.2f} MWh, en {month:month}, frente a un máximo de {bound:,.2f}
    MW.
admission.found.peak_band:
  en: >-
    the lowest hour of the peak band has {value:,.2f} MWh, in {month:month}, and must carry all
    {bound:,.2f} MW.
  es: >-
    la hora más baja de la banda de punta tiene {value:,.2f} MWh, en {month:month}, y debe cubrir
    los {bound:,.2f} MW.
admission.found.intermediate_band:
  en: >-
    in {month:month} the intermediate band has {value:,.2f} MWh a day, and the minimum, {constant}%
    of the energy outside the peak, is {bound:,.2f} MWh.
  es: >-
    en {month:month} la banda intermedia tiene {value:,.2f} MWh al día, y el mínimo, el {constant}%
    de la energía fuera de punta, es {bound:,.2f} MWh.
admission.found.valley_band:
  en: >-
    in {month:month} the valley band has {value:,.2f} MWh a day, and the maximum, {constant}% of the
    energy outside the peak, is {bound:,.2f} MWh.
  es: >-
    en {month:month} la banda de valle tiene {value:,.2f} MWh al día, y el máximo, el {constant}% de
    la energía fuera de punta, es {bound:,.2f} MWh.
admission.found.fuel_share:
  en: >-
    in seasonal year {year} fuel gives {value:,.2f} MWh, and the maximum, {constant}% of the energy
    offered, is {bound:,.2f} MWh.
  es: >-
    en el año estacional {year} el combustible aporta {value:,.2f} MWh, y el máximo, el {constant}%
    de la energía ofertada, es {bound:,.2f} MWh.
admission.found.full_output:
  en: >-
    {month:month} has {value:,.2f} MWh, and a plant with two fuels is taken to guarantee its full
    output of {bound:,.2f} MWh.
  es: >-
    {month:month} tiene {value:,.2f} MWh, y se entiende que una planta con dos combustibles
    garantiza su plena potencia: {bound:,.2f} MWh.
admission.found.coherent_energy:
  en: >-
    the monthly table gives {value:,.2f} MWh for {month:month}, and the typical day adds up to
    {bound:,.2f} MWh in that month.
  es: >-
    la tabla mensual indica {value:,.2f} MWh para {month:month}, y el día típico suma {bound:,.2f}
    MWh en ese mes.

admission.check.none:
  en: Each offer that took part meets the rules of admission
  es: Cada oferta participante cumple las reglas de admisión
admission.check.none.detail:
  en: The rules are published, but the technical offers are not.
  es: Las reglas son públicas, pero las ofertas técnicas no.
admission.check.rule:
  en: "{offer}: {rule}"
  es: "{offer}: {rule}"
admission.check.form:
  en: "{offer}: contract, fuel, dates and forms"
  es: "{offer}: contrato, combustible, fechas y formatos"
admission.check.untested:
  en: "{offer}: rules of admission that the case's data cannot test"
  es: "{offer}: reglas de admisión que los datos del caso no permiten comprobar"
admission.check.rejected:
  en: "{offer}: its rejection follows from a rule of admission"
  es: "{offer}: su rechazo resulta de una regla de admisión"
admission.check.other_grounds:
  en: >-
    It breaks none of the rules that we can test. The board may have rejected it on other grounds,
    such as its papers.
  es: >-
    No incumple ninguna de las reglas que podemos comprobar. La Junta pudo rechazarla por otros
    motivos, como su documentación.
admission.check.count:
  en: rules broken
  es: reglas incumplidas
admission.check.with_bands:
  en: the limit, with the assumed hourly bands
  es: el límite, con las bandas horarias supuestas

admission.part.title:
  en: Which offers may take part
  es: Qué ofertas pueden participar
admission.part.no_offers:
  en: >-
    Before any price is opened, each technical offer must meet the rules below. The text holds no
    offers, so we could not apply them.
  es: >-
    Antes de abrir los precios, cada oferta técnica debe cumplir las reglas siguientes. El texto
    no contiene ofertas, por lo que no pudimos aplicarlas.
admission.part.all:
  en:
    one: >-
      Before any price is opened, each technical offer must meet the rules below. The only offer
      meets all those that we could test.
    other: >-
      Before any price is opened, each technical offer must meet the rules below. All {count} offers
      meet every rule that we could test.
  es:
    one: >-
      Antes de abrir los precios, cada oferta técnica debe cumplir las reglas siguientes. La única
      oferta cumple todas las que pudimos comprobar.
    other: >-
      Antes de abrir los precios, cada oferta técnica debe cumplir las reglas siguientes. Las
      {count} ofertas cumplen todas las que pudimos comprobar.
admission.part.some:
  en: >-
    Before any price is opened, each technical offer must meet the rules below. Offers shown to meet
    all that bind them: {count} of {offers}.
  es: >-
    Antes de abrir los precios, cada oferta técnica debe cumplir las reglas siguientes. Ofertas que
    cumplen todas las que les aplican: {count} de {offers}.
admission.part.rules:
  en: The rules of admission
  es: Las reglas de admisión
admission.part.offers:
  en: Offers that break a rule, or that could not be fully tested
  es: Ofertas que incumplen una regla o que no se pudieron comprobar del todo
admission.part.band:
  en: "{band} from {start} to {end}"
  es: "{band} de {start} a {end}"
admission.part.bands:
  en: "The hourly bands are: {bands}."
  es: "Las bandas horarias son: {bands}."
admission.part.assumed_bands:
  en: "The text takes its hourly bands from a regulation that we do not have. We assume: {bands}."
  es: "El texto toma las bandas horarias de un reglamento que no tenemos. Suponemos estas: {bands}."
admission.band.peak:
  en: peak
  es: punta
admission.band.intermediate:
  en: intermediate
  es: intermedia
admission.band.valley:
  en: valley
  es: valle

admission.head.section:
  en: Section
  es: Numeral
admission.head.binds:
  en: Applies to
  es: Aplica a
admission.head.requires:
  en: Requires
  es: Exige
admission.head.tested:
  en: Offers tested
  es: Ofertas comprobadas
admission.head.broken:
  en: In breach
  es: La incumplen
admission.head.offer:
  en: Offer
  es: Oferta
admission.head.official:
  en: In the record
  es: Según el expediente
admission.head.ours:
  en: By the rules
  es: Según las reglas
admission.head.why:
  en: Why
  es: Motivo

admission.technology.all:
  en: all offers
  es: todas las ofertas
admission.technology.renewable:
  en: renewables
  es: renovables
admission.technology.non_renewable:
  en: non-renewables
  es: no renovables
admission.technology.two_fuels:
  en: two fuels by month
  es: dos combustibles según el mes
admission.technology.renewable_mix:
  en: renewables combined or with storage
  es: renovables combinadas o con almacenamiento
admission.technology.combined:
  en: renewables combined with fuel
  es: renovables combinadas con combustible
admission.technology.hydro:
  en: hydro
  es: hidráulica
admission.technology.geothermal:
  en: geothermal
  es: geotérmica
admission.technology.biomass:
  en: biomass
  es: biomasa
admission.technology.wind:
  en: wind
  es: eólica
admission.technology.solar:
  en: solar
  es: solar
admission.technology.distributed:
  en: distributed generation
  es: generación distribuida
admission.technology.coal:
  en: coal
  es: carbón
admission.technology.petcoke:
  en: petcoke
  es: coque de petróleo

admission.choice.renewable:
  en: a renewable resource
  es: un recurso renovable
admission.choice.bunker:
  en: bunker
  es: búnker
admission.choice.diesel:
  en: diesel
  es: diésel
admission.choice.coal:
  en: coal
  es: carbón
admission.choice.coal_shipment:
  en: coal at its shipments' cost
  es: carbón al costo de sus embarques
admission.choice.petcoke:
  en: petcoke
  es: coque de petróleo
admission.choice.gas_brent:
  en: gas on Brent
  es: gas indexado al Brent
admission.choice.gas_henry_hub:
  en: gas on Henry Hub
  es: gas indexado al Henry Hub
admission.choice.letter_of_credit:
  en: letter of credit
  es: carta de crédito
admission.choice.deposit:
  en: bank deposit or transfer
  es: depósito o transferencia bancaria
admission.choice.other:
  en: another form
  es: otra forma

admission.requires.stated:
  en: A stated contract, fuel or resource, and maximum MW
  es: Indicar el contrato, el combustible o recurso y la potencia máxima
admission.requires.contract:
  en: "Type of contract: {allowed}"
  es: "Tipo de contrato: {allowed}"
admission.requires.fuel:
  en: "One of these sources: {allowed}"
  es: "Una de estas fuentes: {allowed}"
admission.requires.start:
  en: "One of these first months: {allowed}"
  es: "Uno de estos meses de inicio: {allowed}"
admission.requires.end:
  en: "One of these last months: {allowed}"
  es: "Uno de estos meses de vencimiento: {allowed}"
admission.requires.term:
  en: "{value} years of supply"
  es: "{value} años de suministro"
admission.requires.distance:
  en: A stated distance from port to plant
  es: Indicar la distancia entre el puerto y la central
admission.requires.mw_decimals:
  en: MW to {value} decimals
  es: Potencias con {value} decimales
admission.requires.energy_decimals:
  en: Energy to {value} decimals
  es: Energías con {value} decimales
admission.requires.energy_tables:
  en: Each month's energy and typical day
  es: La energía y el día típico de cada mes
admission.requires.no_energy_tables:
  en: "No table of energy: the maximum MW are guaranteed in every hour"
  es: "Ninguna tabla de energía: se garantiza la potencia máxima en todas las horas"
admission.requires.renewable_months:
  en: At least {value} renewable months a year
  es: Al menos {value} meses al año con recurso renovable
admission.requires.guarantee:
  en: A guarantee of US${value} for each MW of the maximum
  es: Una garantía de US${value} por cada MW de potencia máxima
admission.requires.guarantee_months:
  en: A guarantee in force for {value} months from submission
  es: Una garantía vigente por {value} meses desde la presentación
admission.requires.guarantee_form:
  en: "A guarantee in one of these forms: {allowed}"
  es: "Una garantía en una de estas formas: {allowed}"
admission.requires.annual_load_factor:
  en: Each year, at least {value}% of full output
  es: Cada año, al menos el {value}% de la energía a plena potencia
admission.requires.monthly_load_factor:
  en: Each month, at least {value}% of full output
  es: Cada mes, al menos el {value}% de la energía a plena potencia
admission.requires.hourly_max:
  en: No hour above the maximum MW
  es: Ninguna hora por encima de la potencia máxima
admission.requires.peak_band:
  en: The maximum MW throughout the peak band
  es: La potencia máxima en toda la banda de punta
admission.requires.intermediate_band:
  en: At least {value}% of the remaining energy in the intermediate band
  es: Al menos el {value}% de la energía restante en la banda intermedia
admission.requires.valley_band:
  en: At most {value}% of the remaining energy in the valley band
  es: Como máximo el {value}% de la energía restante en la banda de valle
admission.requires.fuel_in_peak:
  en: Fuel only in the peak band
  es: Combustible solo en la banda de punta
admission.requires.fuel_share:
  en: At most {value}% of the energy from fuel
  es: Como máximo el {value}% de la energía con combustible
admission.requires.full_output:
  en: The maximum MW in every hour
  es: La potencia máxima en todas las horas
admission.requires.coherent_energy:
  en: Hourly energy that adds up to each month's
  es: Energías horarias que sumen la de cada mes
