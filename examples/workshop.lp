\ A workshop's week: how many chairs and tables earn the most?
Maximize
 profit: 30 chairs + 50 tables
Subject To
 wood: chairs + 3 tables <= 24
 labour: chairs + tables <= 12
 varnish: 3 chairs + tables <= 30
 showroom: - chairs + 2 tables <= 11
End
