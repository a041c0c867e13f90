* Two mills supply three towns at the least cost. The south mill ships between 20 and 40 tonnes.
NAME          transport
ROWS
 N  cost
 L  north
 L  south
 E  ash
 E  elm
 E  oak
COLUMNS
    n_ash     cost      2              north     1
    n_ash     ash       1
    n_elm     cost      4              north     1
    n_elm     elm       1
    n_oak     cost      5              north     1
    n_oak     oak       1
    s_ash     cost      3              south     1
    s_ash     ash       1
    s_elm     cost      1              south     1
    s_elm     elm       1
    s_oak     cost      7              south     1
    s_oak     oak       1
RHS
    RHS       north     50             south     40
    RHS       ash       30             elm       25
    RHS       oak       25
RANGES
    RANGE     south     20
BOUNDS
 UP BOUND     s_elm     20
ENDATA
