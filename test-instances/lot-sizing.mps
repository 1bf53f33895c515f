* Meet the demands of 12 periods, with a set-up cost and a capacity in each.
NAME          lot-sizing
ROWS
 N  cost
 E  flow1
 E  flow2
 E  flow3
 E  flow4
 E  flow5
 E  flow6
 E  flow7
 E  flow8
 E  flow9
 E  flow10
 E  flow11
 E  flow12
 L  cap1
 L  cap2
 L  cap3
 L  cap4
 L  cap5
 L  cap6
 L  cap7
 L  cap8
 L  cap9
 L  cap10
 L  cap11
 L  cap12
COLUMNS
    make1     cost                 3   flow1                1
    make1     cap1                 1
    make2     cost                 2   flow2                1
    make2     cap2                 1
    make3     cost                 2   flow3                1
    make3     cap3                 1
    make4     cost                 1   flow4                1
    make4     cap4                 1
    make5     cost                 3   flow5                1
    make5     cap5                 1
    make6     cost                 2   flow6                1
    make6     cap6                 1
    make7     cost                 2   flow7                1
    make7     cap7                 1
    make8     cost                 2   flow8                1
    make8     cap8                 1
    make9     cost                 3   flow9                1
    make9     cap9                 1
    make10    cost                 1   flow10               1
    make10    cap10                1
    make11    cost                 2   flow11               1
    make11    cap11                1
    make12    cost                 1   flow12               1
    make12    cap12                1
    stock1    cost                 1   flow1               -1
    stock1    flow2                1
    stock2    cost                 1   flow2               -1
    stock2    flow3                1
    stock3    cost                 1   flow3               -1
    stock3    flow4                1
    stock4    cost                 1   flow4               -1
    stock4    flow5                1
    stock5    cost                 1   flow5               -1
    stock5    flow6                1
    stock6    cost                 1   flow6               -1
    stock6    flow7                1
    stock7    cost                 1   flow7               -1
    stock7    flow8                1
    stock8    cost                 1   flow8               -1
    stock8    flow9                1
    stock9    cost                 1   flow9               -1
    stock9    flow10               1
    stock10   cost                 1   flow10              -1
    stock10   flow11               1
    stock11   cost                 1   flow11              -1
    stock11   flow12               1
    MARKER    'MARKER'                 'INTORG'
    setup1    cost               140   cap1              -170
    setup2    cost               210   cap2              -170
    setup3    cost               150   cap3              -170
    setup4    cost               130   cap4              -170
    setup5    cost               150   cap5              -170
    setup6    cost               190   cap6              -170
    setup7    cost               170   cap7              -170
    setup8    cost               200   cap8              -170
    setup9    cost               170   cap9              -170
    setup10   cost               200   cap10             -170
    setup11   cost               160   cap11             -170
    setup12   cost               190   cap12             -170
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       flow1               59   flow2               35
    RHS       flow3               26   flow4               45
    RHS       flow5               45   flow6               60
    RHS       flow7               26   flow8               18
    RHS       flow9               31   flow10              75
    RHS       flow11              16   flow12              75
BOUNDS
 UP BND       setup1               1
 UP BND       setup2               1
 UP BND       setup3               1
 UP BND       setup4               1
 UP BND       setup5               1
 UP BND       setup6               1
 UP BND       setup7               1
 UP BND       setup8               1
 UP BND       setup9               1
 UP BND       setup10              1
 UP BND       setup11              1
 UP BND       setup12              1
ENDATA
