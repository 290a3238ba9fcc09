format: 1
id: folder
name: Tender 1-2027
start: 2027-05
end: 2028-04
rules:
  capacity_step: contract
