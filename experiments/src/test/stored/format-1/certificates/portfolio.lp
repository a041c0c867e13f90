\ The least variance of a portfolio of three assets that is expected to return 8%.
Minimize
 variance: [ 0.02 bonds ^ 2 + 0.08 shares ^ 2 + 0.18 gold ^ 2 + 0.02 bonds * shares - 0.04 shares * gold ] / 2
Subject To
 whole: bonds + shares + gold = 1
 return: 0.04 bonds + 0.10 shares + 0.07 gold >= 0.08
End
