\Problem name: diet
\ The cheapest day's food, in portions, that gives enough energy, protein and calcium. The figures are made up.
Minimize
 cost: 0.3 oats + 0.5 milk + 0.6 beans + 1.2 eggs + 0.9 spinach
Subject To
 energy:  300 oats + 150 milk + 250 beans + 150 eggs + 25 spinach >= 2000
 protein:  10 oats +   8 milk +  15 beans +  13 eggs +  3 spinach >= 85
 calcium:  40 oats + 300 milk +  80 beans +  50 eggs + 100 spinach >= 920
Bounds
 oats <= 4
End
