\ Which depots should open, and what should each send to four towns? A depot has a fixed charge and a capacity.
Minimize
 cost: 120 open_north + 90 open_east + 100 open_south
     + 2 north_a + 4 north_b + 5 north_c + 3 north_d
     + 5 east_a + 1 east_b + 3 east_c + 6 east_d
     + 4 south_a + 5 south_b + 2 south_c + 2 south_d
Subject To
 town_a: north_a + east_a + south_a = 20
 town_b: north_b + east_b + south_b = 25
 town_c: north_c + east_c + south_c = 15
 town_d: north_d + east_d + south_d = 30
 north: north_a + north_b + north_c + north_d - 60 open_north <= 0
 east: east_a + east_b + east_c + east_d - 45 open_east <= 0
 south: south_a + south_b + south_c + south_d - 50 open_south <= 0
Binary
 open_north open_east open_south
End
