format: 1
id: la-1-2025-c
name: LA 1-2025, Bloque C
summary:
  en: >-
    In August 2025, Guatemala's three main distributors sought up to 176 MW for the eight months
    from September 2025 to April 2026. Twelve companies made 21 offers, and 18 were awarded after
    ten rounds of bidding. They covered between 50% and 69% of the capacity wanted each month, at an
    all-in price of US$130.68 per MWh for the contracts that carry energy.
  es: >-
    En agosto de 2025, las tres principales distribuidoras de Guatemala licitaron hasta 176 MW para
    los ocho meses de septiembre de 2025 a abril de 2026. Doce empresas presentaron 21 ofertas y se
    adjudicaron 18 tras diez rondas de pujas. Cubrieron entre el 50% y el 69% de la potencia
    requerida cada mes, a un precio monómico de US$130.68 por MWh en los contratos con energía.
document:
  id: cnee-275-2025
  reference: CNEE-275-2025
  date: 2025-08-26
buyers: [EEGSA, DEOCSA, DEORSA]
start: 2025-09
end: 2026-04
rules:
  capacity_step: month
  energy_balance: at_least
  surplus: paid
  demand_tables: [demand_eegsa, demand_energuate]
premises:
  # Section 5.1 says that cheaper energy went first, but prints no offer's energy.
  in_order: true
  # At US$500 per MWh it only keeps the model feasible (section 3.5).
  idle_virtual: [adjustment]
