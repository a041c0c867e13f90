\ Which things are worth most, in a pack that holds 15 kg? Taking the best value per kg first gives only 41.
Maximize
 value: 24 tent + 13 stove + 23 camera + 15 rope + 16 radio + 5 book
Subject To
 weight: 8 tent + 4 stove + 7 camera + 5 rope + 6 radio + 2 book <= 15
Binary
 tent stove camera rope radio book
End
