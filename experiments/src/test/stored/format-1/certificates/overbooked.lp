\Problem name: overbooked
\ Infeasible: the orders need 110 hours, and the workshop has 100. The proof names the rows that clash.
Maximize
 profit: 40 tables + 15 chairs
Subject To
 hours:       5 tables + 2 chairs <= 100
 timber:      8 tables + 3 chairs <= 400
 table_order: tables >= 10
 chair_order: chairs >= 30
End
