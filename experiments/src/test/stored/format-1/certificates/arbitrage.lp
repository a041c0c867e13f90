\Problem name: arbitrage
\ Unbounded: a euro changed into dollars, pounds and back comes home as 1.056. The proof is that round trip.
Maximize
 euros_gained: 1.2 pounds_sold - euros_sold
Subject To
 dollars: 1.1 euros_sold - dollars_sold >= 0
 pounds:  0.8 dollars_sold - pounds_sold >= 0
End
